import { type KeyboardEvent, type PointerEvent, type ReactNode, useId, useRef } from 'react';
import type { SweepPoint } from '../../check/sweep';
import { formatNumber, roundFigure } from '../../text/number';
import { useSize } from '../canvas/useSize';

interface PlotProps {
  points: SweepPoint[];
  across: string;
  up: string;
  marker: { at: number; value?: number; step: number };
  onMove: (at: number) => void;
  onHold: (holding: boolean) => void;
}

const MARGIN = { left: 32, right: 18, top: 24, bottom: 38 };
const DIGIT_WIDTH = 7;
const REGIONS = { jammed: 'jammed: no equilibrium', locking: 'self-locking' };

function ticks(low: number, high: number, count: number): number[] {
  const stride = roundFigure((1.6 * (high - low)) / Math.max(2, count));
  const first = Math.ceil(low / stride - 1e-9);
  return Array.from({ length: Math.floor(high / stride + 1e-9) - first + 1 }, (_, i) =>
    Number(((first + i) * stride).toPrecision(12)),
  );
}

/** Near a jam the values run away, so the axis stops at a few times the bulk of them. */
function valueRange(points: SweepPoint[]): [number, number] {
  const values = points.flatMap(({ value, other }) => [value ?? [], other ?? []].flat());
  const sizes = values.map(Math.abs).sort((a, b) => a - b);
  const limit = 3.5 * (sizes[Math.floor(0.75 * sizes.length)] ?? 0) || Number.POSITIVE_INFINITY;
  const [low, high] = [Math.max(-limit, Math.min(0, ...values)), Math.min(limit, Math.max(0, ...values))];
  const pad = 0.06 * (high - low) || 1;
  return [low < 0 ? low - pad : 0, high + pad];
}

/** The stretches of neighbouring points that all pass a test. */
function runs(points: SweepPoint[], passes: (point: SweepPoint) => boolean): SweepPoint[][] {
  const found: SweepPoint[][] = [[]];
  for (const point of points) {
    if (passes(point)) found.at(-1)?.push(point);
    else found.push([]);
  }
  return found.filter((run) => run.length > 1);
}

export function Plot({ points, across, up, marker, onMove, onHold }: PlotProps): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const clip = useId();
  const { width, height } = useSize(element) ?? { width: 400, height: 200 };
  const [first, last] = [points[0]?.at ?? 0, points.at(-1)?.at ?? 1];
  const [low, high] = valueRange(points);
  const [right, top, bottom] = [width - MARGIN.right, MARGIN.top, height - MARGIN.bottom];
  const levels = ticks(low, high, (bottom - top) / 40);
  const left = MARGIN.left + DIGIT_WIDTH * Math.max(3, ...levels.map((tick) => formatNumber(tick).length));
  const x = (at: number): number => left + ((right - left) * (at - first)) / (last - first || 1);
  const y = (value: number): number =>
    Math.max(-1e4, Math.min(1e4, bottom - ((bottom - top) * (value - low)) / (high - low)));
  const line = (run: SweepPoint[], key: 'value' | 'other'): string =>
    run.map((point) => `${x(point.at)},${y(point[key] ?? 0)}`).join(' ');
  const moveTo = (at: number): void => onMove(Math.min(last, Math.max(first, at)));
  const follow = (event: PointerEvent): void =>
    moveTo(
      first +
        ((event.clientX - event.currentTarget.getBoundingClientRect().left - left) * (last - first)) / (right - left),
    );
  const onKeyDown = (event: KeyboardEvent): void => {
    const way = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!way) return;
    event.preventDefault();
    moveTo(marker.at + way * marker.step);
  };

  return (
    <div
      ref={element}
      className="plot"
      role="slider"
      tabIndex={0}
      aria-label={`Marker on the plot of ${up} against ${across}`}
      aria-valuemin={first}
      aria-valuemax={last}
      aria-valuenow={marker.at}
      onKeyDown={onKeyDown}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        onHold(true);
        follow(event);
      }}
      onPointerMove={(event) => event.currentTarget.hasPointerCapture(event.pointerId) && follow(event)}
      onLostPointerCapture={() => onHold(false)}
    >
      <svg width={width} height={height} aria-hidden="true">
        <clipPath id={clip}>
          <rect x={left} y={top} width={Math.max(0, right - left)} height={Math.max(0, bottom - top)} />
        </clipPath>
        {Object.entries(REGIONS).flatMap(([state, name]) =>
          runs(points, (point) => point.state === state).map((run) => {
            const [from, to] = [x(run[0]?.at ?? 0), x(run.at(-1)?.at ?? 0)];
            return (
              <g key={`${state} ${from}`} className={state}>
                <rect x={from} y={top} width={to - from} height={Math.max(0, bottom - top)} />
                {to - from > 44 && (
                  <text x={(from + to) / 2} y={top - 7} textAnchor="middle">
                    {to - from > 150 ? name : name.split(':')[0]}
                  </text>
                )}
              </g>
            );
          }),
        )}
        {levels.map((tick) => (
          <g key={tick}>
            <line className={tick ? 'grid' : 'axis'} x1={left} x2={right} y1={y(tick)} y2={y(tick)} />
            <text x={left - 6} y={y(tick) + 4} textAnchor="end">
              {formatNumber(tick)}
            </text>
          </g>
        ))}
        {ticks(first, last, (right - left) / 70).map((tick) => (
          <text key={tick} x={x(tick)} y={bottom + 15} textAnchor="middle">
            {formatNumber(tick)}
          </text>
        ))}
        <text className="title" x={(left + right) / 2} y={height - 6} textAnchor="middle">
          {across}
        </text>
        <text className="title" transform={`translate(14 ${(top + bottom) / 2}) rotate(-90)`} textAnchor="middle">
          {up}
        </text>
        <g clipPath={`url(#${clip})`}>
          {runs(points, ({ value, other }) => value !== undefined && other !== undefined).map((run) => (
            <polygon
              key={run[0]?.at}
              className="band"
              points={`${line(run, 'value')} ${line(run.toReversed(), 'other')}`}
            />
          ))}
          {(['other', 'value'] as const).flatMap((key) =>
            runs(points, (point) => point[key] !== undefined).map((run) => (
              <polyline key={key + run[0]?.at} className={key} points={line(run, key)} />
            )),
          )}
        </g>
        <g className="marker">
          <line x1={x(marker.at)} x2={x(marker.at)} y1={top} y2={bottom} />
          <circle cx={x(marker.at)} cy={Math.min(bottom, Math.max(top, y(marker.value ?? low)))} r={6.5} />
        </g>
      </svg>
    </div>
  );
}
