import type { Line } from '../../../geometry/line';
import { legsOf } from '../../../geometry/polygon';
import type { ForceVec, Plane, Vec } from '../../../geometry/vec';
import { type Phrase, say } from '../../text';
import type { ForceShape, MarkShape, SegmentRole, Tangent } from './steps';

type RoleOf<Kind> = Extract<MarkShape<Plane>, { kind: Kind; role: string }>['role'];
export type Label = Phrase | Phrase[number];

const phraseOf = (label: Label): Phrase => say`${label}`;

export function segment<P extends Plane>(role: SegmentRole, from: Vec<P>, to: Vec<P>, label?: Label): MarkShape<P> {
  return { kind: 'segment', from, to, role, label: label === undefined ? label : phraseOf(label) };
}

export function ruledLine<P extends Plane>(role: RoleOf<'line'>, line: Line<P>, reach: Vec<P>[] = []): MarkShape<P> {
  return { kind: 'line', ...line, reach, role };
}

/** A line that touches friction circles: the one that is taken, or with `flips` one that is not. */
export function tangentLine<P extends Plane>(tangent: Tangent<P>, line: Line<P>, reach: Vec<P>[] = []): MarkShape<P> {
  return { kind: 'line', ...line, reach, role: tangent.flips.length ? 'rejected' : 'action', tangent };
}

export function noteAt<P extends Plane>(at: Vec<P>, side: number | undefined, label: Label): MarkShape<P> {
  return { kind: 'note', at, side, label: phraseOf(label) };
}

export const pointAt = <P extends Plane>(at: Vec<P>): MarkShape<P> => ({ kind: 'point', at });
export const polyline = <P extends Plane>(role: SegmentRole, points: Vec<P>[]): MarkShape<P>[] =>
  legsOf(points).map((leg) => segment(role, ...leg));

/** A side of a polygon that is labelled as it is told, and not after its force. */
export function arrow(role: RoleOf<'side'>, from: ForceVec, to: ForceVec, value: number, label?: Phrase) {
  return { kind: 'side', from, to, role, value, primes: '', label } satisfies ForceShape;
}
