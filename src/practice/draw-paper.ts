import { boxAround, middleOf, sizeOf } from '../../geometry/polygon';
import type { ScreenVec } from '../../geometry/vec';
import { angleOf, centroid, direction, distance, length, step, sub, unit, vec } from '../../geometry/vec';
import { arcPoints } from '../figure/arcs';
import { type Camera, toWorld, type WorldVec } from '../figure/camera';
import type { Viewport } from '../figure/diagram';
import { angleArc, forceArrow, markPoint, spotsAlong, spotsAround, spotsOutside } from '../figure/drafting';
import type { Ink } from '../figure/palette';
import type { Pen } from '../figure/pen';
import { formatNumber, type Phrase, say } from '../text';
import type { Stroke } from './attempt';
import type { ExactSide } from './exact';
import { lineGap } from './findings';
import type { Showing } from './hints';
import type { Caught } from './snap';
import type { Side } from './tasks';

/** Centimetres across the shorter side of a fresh sheet. */
const SHEET = 17;

/** A fresh sheet, or as much more as it takes to show these points. */
export function fitPaper(points: WorldVec[], frame: Viewport, tight = false): Camera {
  const zoom = Math.min(frame.width, frame.height) / SHEET;
  const half = vec(frame.width / zoom / 2 - 0.4, frame.height / zoom / 2 - 0.4);
  const inside = points.every(({ x, y }) => Math.abs(x) <= half.x && Math.abs(y) <= half.y);
  if (points.length === 0 || (inside && !tight)) return { centre: vec(0, 0), zoom, columns: 1 };
  const box = boxAround(points);
  const size = sizeOf(box);
  const fitting = Math.min((0.62 * frame.width) / size.x, (0.8 * frame.height) / size.y);
  return { centre: middleOf(box), zoom: Math.min(tight ? 2 * zoom : zoom, fitting), columns: 1 };
}

export function drawGrid(pen: Pen, scale = 1): void {
  const { width, height, camera } = pen.view;
  const pitch = scale * 10 ** Math.max(0, Math.ceil(Math.log10(8 / (scale * camera.zoom))));
  const [low, high] = [toWorld(pen.view, vec(0, 0)), toWorld(pen.view, vec(width, height))];
  const style = { stroke: 'faint', width: 0.6, alpha: 0.45 } as const;
  for (let x = Math.ceil(low.x / pitch) * pitch; x < high.x; x += pitch)
    pen.rule(pen.at(vec(x, low.y)), pen.at(vec(x, high.y)), style);
  for (let y = Math.ceil(low.y / pitch) * pitch; y < high.y; y += pitch)
    pen.rule(pen.at(vec(low.x, y)), pen.at(vec(high.x, y)), style);
}

const degrees = ({ from, to }: Stroke): string => `${Number(angleOf(sub(to, from)).toFixed(1)) % 360}°`;
const centimetres = ({ surface, from, to }: Stroke): string | undefined =>
  surface === 'paper' ? `${distance(from, to).toFixed(2)}\u00a0cm` : undefined;

export function drawEndless(pen: Pen, from: ScreenVec, to: ScreenVec, ink: Ink, dash?: number[]): void {
  const [along, far] = [unit(sub(to, from)), length(from) + pen.view.width + pen.view.height];
  const style = { stroke: ink, width: 1, alpha: 0.75, dash };
  pen.within({ loose: true }, () => pen.line(step(from, along, -far), step(from, along, far), style));
}

function drawDial(pen: Pen, centre: ScreenVec, angle: number, ink: Ink): void {
  const radius = pen.px(64);
  pen.path(arcPoints(centre, radius, 0, 360), { stroke: 'faint', width: 1 });
  const ticks = Array.from({ length: 36 }, (_, i) =>
    [radius, radius - pen.px(i % 9 ? 5 : 11)].map((r) => step(centre, direction(10 * i), r)),
  );
  pen.hatch(ticks.flat(), { stroke: 'muted', width: 0.8 });
  angleArc(pen, { at: centre, from: 0, sweep: angle, radius: 0.5 * radius, ink, reference: true, text: [] });
}

interface Inking {
  /** The stroke under the pencil, which shows its readings. */
  live?: Stroke;
  faulty?: string[];
  /** The protractor also reads from this normal. */
  normal?: number;
  /** Reads a stroke's length, if it has one that means anything. */
  sizeOf?: (stroke: Stroke) => string | undefined;
}

export type Named = Pick<Side, 'name' | 'label' | 'ink' | 'role'>;

export function drawStrokes(pen: Pen, strokes: Stroke[], sides: Named[], inking: Inking = {}): void {
  const { live, faulty = [], normal, sizeOf = centimetres } = inking;
  const middle = centroid(strokes.filter(({ kind }) => kind === 'arrow').map(({ from }) => pen.at(from)));
  for (const stroke of live ? [...strokes, live] : strokes) {
    const side = sides.find(({ name }) => name === stroke.name);
    const [from, to, ink] = [
      pen.at(stroke.from),
      pen.at(stroke.to),
      side?.ink ?? (stroke.kind === 'arrow' && stroke.surface === 'space' ? 'accent' : 'muted'),
    ];
    const amount = sizeOf(stroke);
    const reading = amount ? `${amount} at ${degrees(stroke)}` : degrees(stroke);
    const beside = (text: Phrase, size?: number): void =>
      pen.label(text, spotsOutside(from, to, middle), { ink, size });
    if (stroke.kind === 'point') markPoint(pen, from);
    if (stroke.kind === 'arrow') {
      if (stroke.name && faulty.includes(stroke.name)) pen.line(from, to, { stroke: 'alarm', width: 11, alpha: 0.2 });
      forceArrow(pen, from, to, side?.role === 'sought' ? 'found' : 'known', ink);
      if (stroke === live || stroke.measured) beside(side ? say`${side.label}: ${reading}` : [reading], 15);
      else beside(side?.label ?? []);
    }
    if (stroke.kind === 'ruled') {
      pen.line(from, to, { stroke: 'muted', width: 1 });
      pen.label([reading], spotsAlong(from, to), {
        ink: 'muted',
        size: 13,
        minor: stroke !== live && stroke.surface === 'paper',
      });
    }
    if (stroke.kind === 'circle') {
      pen.path(arcPoints(from, distance(from, to), 0, 360), { stroke: ink, width: 1, alpha: 0.75 });
      markPoint(pen, from, ink);
      if (stroke === live) pen.line(from, to, { stroke: ink, width: 1, dash: [3, 3] });
      if (stroke === live && amount) beside([amount], 15);
    }
    if (stroke.kind === 'line') {
      drawEndless(pen, from, to, ink);
      if (stroke !== live) continue;
      const angle = angleOf(sub(to, from));
      const lean = normal === undefined ? '' : `, ${Number(lineGap(angle, normal).toFixed(1))}° from the normal`;
      drawDial(pen, from, angle, ink);
      pen.note(say`${side?.label ?? ''} ${degrees(stroke)}${lean}`, spotsAround(from, 45, pen.px(66)), ink);
    }
  }
}

/** The true polygon, as a broad pale line that lets the student's own show through. */
export function drawExact(
  pen: Pen,
  exact: ExactSide<Named & { aimed: boolean; vector: WorldVec }>[],
  showing: Showing,
  unit?: string,
): void {
  const middle = centroid(exact.map(({ from }) => pen.at(from)));
  for (const { side, ...ends } of exact) {
    const [from, to] = [pen.at(ends.from), pen.at(ends.to)];
    if (distance(from, to) < 1) continue;
    if (side.role === 'sought' && showing === 'lines' && side.aimed) drawEndless(pen, from, to, 'accent', [7, 5]);
    if (side.role === 'sought' && showing !== 'all') continue;
    pen.line(from, to, { stroke: 'accent', width: 8, alpha: 0.14 });
    pen.arrow(from, to, { stroke: 'accent', width: 1.1, dash: [7, 5] }, { head: 10 });
    const size = formatNumber(length(side.vector));
    const text = unit === undefined ? side.label : say`${side.label} = ${size}\u00a0${unit}`;
    pen.note(text, spotsOutside(from, to, middle), 'accent');
  }
}

/** The pencil's point: a ring where it has caught on something. */
export function drawPencil(pen: Pen, { at, on }: Caught): void {
  pen.circle(pen.at(at), pen.px(on === 'point' ? 7 : 2.5), { stroke: 'accent', width: 1.5 });
}
