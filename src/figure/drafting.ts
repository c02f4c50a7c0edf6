import type { Circle } from '../../geometry/circle';
import type { AnyVec, OnScreen, ScreenVec, Vec } from '../../geometry/vec';
import {
  add,
  angleOf,
  direction,
  distance,
  dot,
  leftOf,
  lerp,
  midpoint,
  negate,
  rightOf,
  scale,
  step,
  sub,
  unit,
  vec,
} from '../../geometry/vec';
import { angleAmount, slantOf } from '../text';
import { arcPoints } from './arcs';
import type { Spot } from './labels';
import { BAR_INKS, type Ink } from './palette';
import type { Pen } from './pen';
import type { LabelText, Style } from './picture';

// The conventions of a mechanics drawing. Everything here is in pixels.

export type ArrowKind = 'known' | 'unknown' | 'found' | 'trial' | 'wrong' | 'other';

const ARROWS: Record<ArrowKind, Style & { hollow: boolean }> = {
  known: { width: 3, hollow: false },
  unknown: { width: 1.7, dash: [5, 4], hollow: true },
  found: { width: 2.1, hollow: true },
  trial: { width: 1.3, hollow: true },
  wrong: { width: 2.4, dash: [9, 3], hollow: false, stroke: 'alarm' },
  other: { width: 1.9, dash: [0.5, 4], hollow: true },
};

export const DASHED = [5, 4];
export const CHAIN_LINE = [11, 3, 2, 3];
export const REFERENCE_LINE: Style = { stroke: 'muted', width: 0.8, dash: [3, 3] };
export const CENTRE_LINE: Style = { ...REFERENCE_LINE, dash: CHAIN_LINE };

export function forceArrow(pen: Pen, from: ScreenVec, to: ScreenVec, kind: ArrowKind, ink: Ink): void {
  const { hollow, ...style } = ARROWS[kind];
  if (distance(from, to) < 1) pen.circle(to, pen.px(3), { stroke: style.stroke ?? ink, width: 1.5 });
  else pen.arrow(from, to, { stroke: ink, ...style }, { hollow, head: kind === 'known' ? 15 : 14 });
}

/** A force whose line is not known yet, as its parts along these directions. They arrive a `gap` short of its point. */
export function unknownParts(pen: Pen, at: ScreenVec, parts: Vec[], gap: number, reach: number, ink: Ink): void {
  pen.within({ loose: true }, () => {
    for (const part of parts)
      forceArrow(pen, step(at, part, -gap - 0.55 * reach), step(at, part, -gap), 'unknown', ink);
  });
}

/** How far along a line a label may stand, best first. The negative ones are on its other side. */
const SHARES = [0.5, 0.38, 0.62, -0.5, 0.25, 0.75, -0.35, -0.65, -0.15, -0.85, 0.1, 0.9];

/** Places for a label along a line: the middle first, and on the side that faces `outward` first. */
export function spotsAlong(from: ScreenVec, to: ScreenVec, outward?: AnyVec): Spot[] {
  const left = leftOf(unit(sub(to, from)));
  const side = outward && dot(outward, left) < 0 ? negate(left) : left;
  const other = negate(side);
  return SHARES.map((share) => ({ at: lerp(from, to, Math.abs(share)), side: share > 0 ? side : other }));
}

/** A place on a circle, facing away from its centre. */
export function spotOn(centre: ScreenVec, radius: number, angle: number): Spot {
  const side = direction(angle);
  return { at: step(centre, side, radius), side, hugs: true };
}

/** Places round a point, starting from the direction `first`. */
export const spotsAround = (at: ScreenVec, first: number, radius = 0): Spot[] =>
  [0, 45, -45, 90, -90, 135, -135, 180].map((turn) => spotOn(at, radius, first + turn));

export function markPoint(pen: Pen, at: ScreenVec, ink: Ink = 'ink'): void {
  pen.circle(at, pen.px(2.8), { fill: ink });
}

/** A fixed surface, hatched on the side that `outward` points to. */
export function hatchedSurface(pen: Pen, from: ScreenVec, to: ScreenVec, outward: Vec): void {
  const [along, depth, pitch] = [unit(sub(to, from)), pen.px(9), pen.px(7.5)];
  const slant = scale(add(outward, rightOf(outward)), depth);
  const count = Math.min(600, Math.floor(distance(from, to) / pitch));
  const strokes = Array.from({ length: count + 1 }, (_, i) => step(from, along, i * pitch))
    .filter((start) => {
      const end = dot(sub(add(start, slant), from), along);
      return end >= -1 && end <= distance(from, to) + 1;
    })
    .flatMap((start) => [start, add(start, slant)]);
  pen.hatch(strokes, { stroke: 'ground', width: 0.9 });
  pen.line(from, to, { stroke: 'ink', width: 1.5 });
  pen.include(step(from, outward, depth), step(to, outward, depth));
}

/** In degrees. A positive sweep is counter-clockwise. */
export type Sweep = { from: number; sweep: number };

interface AngleMark extends Sweep {
  at: ScreenVec;
  radius: number;
  ink?: Ink;
  text?: LabelText;
  /** Rule a short line for the arc to start from. */
  reference?: boolean;
  /** The label is a given, and must find room. */
  major?: boolean;
}

export function angleArc(pen: Pen, { at, from, sweep, radius, ink = 'ink', text, reference, major }: AngleMark): void {
  if (reference) pen.line(at, step(at, direction(from), radius + pen.px(14)), REFERENCE_LINE);
  pen.path(arcPoints(at, radius, from, sweep), { stroke: ink, width: 1 });
  const inside = [0, 14, 30].map((extra) => spotOn(at, radius + pen.px(extra), from + sweep / 2));
  const beside = [from, from + sweep].map((edge, i) => ({
    at: step(at, direction(edge), radius),
    side: direction(edge + (i ? 90 : -90) * Math.sign(sweep)),
  }));
  const size = major ? 15 : 13.5;
  pen.label(text ?? [angleAmount(Math.abs(sweep))], [...inside, ...beside], { ink, minor: !major, size });
}

/** The acute angle from the nearest axis to a direction, unless it lies on one. */
export const angleFromAxis = (towards: AnyVec): Sweep | undefined => slantOf(angleOf(towards));

export function rightAngle(pen: Pen, at: ScreenVec, first: AnyVec, second: AnyVec): void {
  const [a, b] = [scale(unit(first), pen.px(11)), scale(unit(second), pen.px(11))];
  pen.path([add(at, a), add(at, add(a, b)), add(at, b)], { stroke: 'ink', width: 1 });
}

/** A friction cone with its apex at `at`, opening towards `axis`. */
/** The parts of a cone's edges by which it can be dragged. Near the apex, a pixel would be a great deal of friction. */
export const coneEdges = (at: ScreenVec, axis: number, phi: number, size: number): [ScreenVec, ScreenVec][] =>
  [axis - phi, axis + phi].map(direction).map((edge) => [step(at, edge, 0.5 * size), step(at, edge, size)]);

export function frictionCone(pen: Pen, at: ScreenVec, axis: number, phi: number, size: number, ink: Ink): void {
  const outline = [at, ...arcPoints(at, size, axis - phi, 2 * phi)];
  pen.path(outline, { fill: ink, alpha: 0.13 }, true);
  for (const edge of [axis - phi, axis + phi])
    pen.line(at, step(at, direction(edge), size), { stroke: ink, width: 0.8, alpha: 0.6 });
  pen.line(at, step(at, direction(axis), size * 1.06), REFERENCE_LINE);
}

type Arc = Circle<OnScreen> & Sweep;

export const arcAbout = (centre: ScreenVec, radius: number, middle: number, sweep: number): Arc => ({
  centre,
  radius,
  from: middle - sweep / 2,
  sweep,
});

/** Returns its tip. */
export function curvedArrow(pen: Pen, arc: Arc, style: Style, head: number, hollow = false): ScreenVec {
  const { centre, radius, from, sweep } = arc;
  const headSweep = Math.sign(sweep) * Math.min(Math.abs(sweep) / 2, (pen.px(head) / radius) * (180 / Math.PI));
  pen.path(arcPoints(centre, radius, from, sweep - headSweep), style);
  const tip = step(centre, direction(from + sweep), radius);
  const neck = step(centre, direction(from + sweep - headSweep), radius);
  pen.arrow(step(tip, unit(sub(neck, tip)), pen.px(head) * 1.45), tip, { ...style, dash: undefined }, { head, hollow });
  return tip;
}

/** The way that a shaft is about to turn. */
export const turnArrow = (pen: Pen, arc: Arc): ScreenVec => curvedArrow(pen, arc, { stroke: 'muted', width: 1.1 }, 7);

export function coupleArrow(pen: Pen, arc: Arc, kind: ArrowKind, ink: Ink): ScreenVec {
  const { hollow, ...style } = ARROWS[kind];
  return curvedArrow(pen, arc, { stroke: ink, ...style }, 12, hollow);
}

/** A measured distance, with a tick at each end. */
export function dimension(pen: Pen, from: ScreenVec, to: ScreenVec, style: Style): void {
  const tick = scale(leftOf(unit(sub(to, from))), pen.px(5));
  pen.line(from, to, style);
  for (const end of [from, to]) pen.line(sub(end, tick), add(end, tick), { ...style, dash: undefined });
}

export const UP = vec(0, 1);
export const DOWN = vec(0, -1);

/** A bar by what it carries: thin in tension, thick in compression, and dashed if idle. */
export function barStyle(force: number): Style & { stroke: Ink } {
  if (force === 0) return { stroke: BAR_INKS.idle, width: 1.4, dash: [3, 5] };
  return force > 0 ? { stroke: BAR_INKS.tension, width: 1.8 } : { stroke: BAR_INKS.compression, width: 4.2 };
}

/** Places for an arrow's label: beyond its outer end, or else along it. */
export const spotsBeyond = (outer: ScreenVec, inner: ScreenVec, outward?: AnyVec): Spot[] => [
  ...spotsAround(outer, angleOf(sub(outer, inner))).slice(0, 5),
  ...spotsAlong(outer, inner, outward),
];

/** Places for the label of a polygon's side, away from the polygon's middle. */
export const spotsOutside = (from: ScreenVec, to: ScreenVec, middle: ScreenVec): Spot[] =>
  spotsAlong(from, to, sub(midpoint(from, to), middle));
