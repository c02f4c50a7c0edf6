import type { Opening } from '../../../geometry/closure';
import { defined } from '../../../geometry/defined';
import { tangentAlong } from '../../../geometry/tangent';
import { direction, dot, type ForceVec, type InForces, length, ORIGIN, scale, sub } from '../../../geometry/vec';
import { type Force, hasLine, isMoment, type Load } from '../../problem/force';
import { Draft, type Setting } from './draft';
import { type Along, isAlong, type Pair, type Unknown } from './free-body';

/** Lengths below this share of the drawing are rounding error. */
export const NEGLIGIBLE = 1e-11;
/** A gap below this share of the drawing still closes: givens come with limited digits. */
export const CLOSES = 1e-7;

export const snapped = (value: number, size: number): number => (Math.abs(value) <= NEGLIGIBLE * size ? 0 : value);

function setVector(draft: Draft, force: Force, vector: ForceVec): void {
  if (draft.vectors.has(force.id)) return;
  draft.vectors.set(force.id, vector);
  const partner = draft.partners.get(force.id);
  if (partner) setVector(draft, partner.other, scale(vector, partner.factor));
  // What follows is not proportional to the force, so a trial must leave it out.
  if (draft.trial) return;
  const circle = draft.element(force).circle;
  if (circle && !draft.hinges.has(force.id)) draft.hinges.set(force.id, tangentAlong(circle, vector).through);
  if (!draft.tensions.has(force.cord)) setFamily(draft, force.cord, length(vector));
}

export function setTension(draft: Draft, cord: string, tension: number): void {
  draft.tensions.set(cord, tension);
  for (const force of draft.setting.strandsOf(cord)) {
    if (hasLine(force)) setVector(draft, force, scale(direction(force.angle), tension));
  }
}

function setFamily(draft: Draft, cord: string, tension: number): void {
  const family = draft.setting.familyOf(cord);
  for (const [other, share] of family)
    if (!draft.tensions.has(other)) setTension(draft, other, (tension * share) / (family.get(cord) ?? 1));
}

/** Enters a whole force, as the free body feels it. */
export function findVector(draft: Draft, { force, sign }: Load, felt: ForceVec, size: number): void {
  const vector = { x: snapped(felt.x, size), y: snapped(felt.y, size) };
  setVector(draft, force, length(vector) === 0 ? ORIGIN : scale(vector, sign));
}

/** Enters a signed magnitude along a known direction. */
export function findMagnitude(draft: Draft, { force, sign, strands }: Along, measured: number, size: number): void {
  const magnitude = snapped(measured, size);
  if (hasLine(force)) setFamily(draft, force.cord, magnitude);
  else setVector(draft, force, scale(defined(strands[0]).direction, sign * magnitude));
}

/** How many times `unit` fits along `span`. */
export const timesAlong = (span: ForceVec, unit: ForceVec): number => dot(span, unit) / dot(unit, unit);

/** Enters an unknown from its side of the polygon. */
export function findSide(draft: Draft, unknown: Unknown, side: ForceVec, size: number): void {
  if (isAlong(unknown)) findMagnitude(draft, unknown, timesAlong(side, unknown.direction), size);
  else findVector(draft, unknown, side, size);
}

/** Enters the two unknowns that close an opening by way of `corner`. */
export function findPair(draft: Draft, pair: Pair, ends: Opening<InForces>, corner: ForceVec, size: number): void {
  findSide(draft, pair[0], sub(corner, ends.tip), size);
  findSide(draft, pair[1], sub(ends.start, corner), size);
}

export function draftOfGivens(setting: Setting): Draft {
  const draft = new Draft(setting);
  for (const force of setting.problem.forces) {
    const { enter } = draft.element(force);
    if (force.reached?.idle && !hasLine(force)) draft.vectors.set(force.id, ORIGIN);
    else if (enter) enter(draft);
    else if (typeof force.magnitude === 'number') setTension(draft, force.cord, force.magnitude);
  }
  for (const [cord, tension] of [...draft.tensions]) setFamily(draft, cord, tension);
  return draft;
}

/** A force's magnitude as it is reported: negative if it acts against a given angle. */
export function signedSize(draft: Draft, force: Force): number {
  if (isMoment(force)) return draft.momentOf(force.id);
  const tension = hasLine(force) ? draft.tensions.get(force.cord) : undefined;
  return tension ?? length(draft.vectors.get(force.id) ?? ORIGIN);
}
