import type { SweepPoint } from '../../check/sweep';
import type { Size } from '../../figure/picture';
import { formatNumber, roundFigure } from '../../text';

const MARGIN = { left: 32, right: 18, top: 24, bottom: 38 };
const DIGIT_WIDTH = 7;

function ticks(low: number, high: number, count: number): number[] {
  const stride = roundFigure((1.6 * (high - low)) / Math.max(2, count));
  const first = Math.ceil(low / stride - 1e-9);
  return Array.from({ length: Math.floor(high / stride + 1e-9) - first + 1 }, (_, i) =>
    Number(((first + i) * stride).toPrecision(12)),
  );
}

/** Near a jam the values run away, so the axis stops at a few times the bulk of them. */
function valueRange(points: SweepPoint[]): [number, number] {
  const values = points
    .flatMap(({ value, other, more = [] }) => [value ?? [], other ?? [], ...more].flat())
    .filter(Number.isFinite);
  const sizes = values.map(Math.abs).sort((a, b) => a - b);
  const bulk = sizes[Math.floor(0.75 * sizes.length)];
  const limit = bulk ? 3.5 * bulk : Number.POSITIVE_INFINITY;
  const [low, high] = [Math.max(-limit, Math.min(0, ...values)), Math.min(limit, Math.max(0, ...values))];
  const pad = 0.06 * (high - low) || 1;
  return [low < 0 ? low - pad : 0, high + pad];
}

export type Chart = ReturnType<typeof chartOf>;

/** The ranges of a plot, its ticks, and where they fall in pixels. */
export function chartOf(points: SweepPoint[], { width, height }: Size) {
  const places = points.map(({ at }) => at);
  const [first, last] = [Math.min(...places), Math.max(...places)];
  const [low, high] = valueRange(points);
  const [right, top, bottom] = [width - MARGIN.right, MARGIN.top, height - MARGIN.bottom];
  const levels = ticks(low, high, (bottom - top) / 40);
  const left = MARGIN.left + DIGIT_WIDTH * Math.max(3, ...levels.map((tick) => formatNumber(tick).length));
  const x = (at: number): number => left + ((right - left) * (at - first)) / (last - first || 1);
  const y = (value: number): number =>
    Math.max(-1e4, Math.min(1e4, bottom - ((bottom - top) * (value - low)) / (high - low)));
  const stations = ticks(first, last, (right - left) / 70);
  return { first, last, low, left, right, top, bottom, height, levels, stations, x, y };
}
