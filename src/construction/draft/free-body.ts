import { defined } from '../../../geometry/defined';
import { shiftedBy } from '../../../geometry/funicular';
import {
  centroid,
  cross,
  direction,
  distance,
  type ForceVec,
  length,
  ORIGIN,
  type SpaceVec,
  scale,
  sub,
  sum,
  type Vec,
} from '../../../geometry/vec';
import { type Force, hasLine, isMoment, type Load, placeOf, shaftOf } from '../../problem/force';
import { forceList, jointLetter, listOf, type Phrase, say, theBody, theJoint } from '../../text';
import type { Draft } from './draft';

export type Placed = Load & { at: SpaceVec };
/** A load, or one strip of a spread load. Vectors and directions here are as this free body feels them. */
export type Known = Placed & { vector: ForceVec };
export type Strand = Placed & { direction: Vec };

/** A magnitude sought along a known direction. A cord may pull on one body with several strands. */
export interface Along extends Strand {
  kind: 'along';
  strands: Strand[];
}

/** `swing`: only the direction is sought. `tied`: so is the magnitude, which a cord shares with other forces. */
export interface Unaimed extends Placed {
  kind: 'whole' | 'least' | 'swing' | 'tied';
  size: number;
}

export type Unknown = Along | Unaimed;
export type Pair = [Unknown, Unknown];

export interface FreeBody {
  key: string;
  ids: string[];
  /** The body that carries this one's marks in the space diagram. */
  home: string;
  name: Phrase;
  rigid: boolean;
  /** Known forces that are not zero, in the order in which they are laid. */
  known: Known[];
  unloaded: boolean;
  couples: (Load & { moment: number })[];
  unknowns: Unknown[];
  unknownCouples: Load[];
  middle: SpaceVec;
  /** How far the forces' points lie from the middle. */
  extent: number;
}

export const idsOf = (loads: readonly Load[]): string[] => loads.map(({ force }) => force.id);
export const vectorsOf = (loads: readonly Known[]): ForceVec[] => loads.map(({ vector }) => vector);
export const isAlong = (unknown: Unknown): unknown is Along => unknown.kind === 'along';
export const strandsOf = (unknown: Unknown): Placed[] => (isAlong(unknown) ? unknown.strands : [unknown]);

/** What acts along an unknown's line: the force, or the resultant of a cord's strands. */
export const lineName = ({ strands }: Along): Phrase =>
  say`${strands.length > 1 ? 'the resultant of ' : ''}${forceList(idsOf(strands))}`;

/** How many numbers the unknown forces need. */
export function freedomOf(unknowns: readonly Unknown[], draft: Draft): number {
  const needsOne = ({ kind }: Unknown): boolean => kind === 'along' || (kind === 'swing' && !draft.trial);
  return unknowns.reduce((total, unknown) => total + (needsOne(unknown) ? 1 : 2), 0);
}

const knownDirection = (draft: Draft, force: Force): Vec | undefined =>
  draft.aims.get(force.id)?.direction ?? (hasLine(force) ? direction(force.angle) : draft.element(force).line);

function unaimed(draft: Draft, load: Placed): Unaimed {
  const { force } = load;

  const size = draft.tensions.get(force.cord);
  if (size !== undefined) return { ...load, kind: 'swing', size };
  if (force.magnitude === 'least') return { ...load, kind: 'least', size: 0 };
  return { ...load, kind: draft.setting.strandsOf(force.cord).length > 1 ? 'tied' : 'whole', size: 0 };
}

function gatherUnknowns(draft: Draft, loads: Placed[]): Unknown[] {
  const cords = new Map<string, Strand[]>();
  const others: Unknown[] = [];
  for (const load of loads) {
    const along = knownDirection(draft, load.force);
    const [cord = load.force.cord] = draft.setting.families.get(load.force.cord)?.keys() ?? [];
    if (along) cords.set(cord, [...(cords.get(cord) ?? []), { ...load, direction: scale(along, load.sign) }]);
    else others.push(unaimed(draft, load));
  }
  const alongs = [...cords.values()].flatMap(([first, ...rest]): Along[] => {
    if (!first) return [];
    const shareOf = ({ force }: Load): number => draft.setting.families.get(force.cord)?.get(force.cord) ?? 1;
    const strands = [first, ...rest].map((strand) => ({
      ...strand,
      direction: scale(strand.direction, shareOf(strand) / shareOf(first)),
    }));
    const vector = sum(strands.map((strand) => strand.direction));
    if (length(vector) < 1e-11) return [{ ...first, kind: 'along', strands, direction: ORIGIN }];
    // Strands in a known ratio add up to one force, on a line that does not depend on their size.
    const turning = strands.reduce((total, { at, direction }) => total + cross(sub(at, first.at), direction), 0);
    const at = rest.length ? shiftedBy(turning, { vector, at: first.at }) : first.at;
    return [{ ...first, kind: 'along', strands, direction: vector, at }];
  });
  return [...alongs, ...others];
}

function trussName(ids: string[], all: number): Phrase {
  if (ids.length === 1) return theJoint(defined(ids[0]));
  return ids.length === all ? ['the whole truss'] : say`the part with ${listOf(ids.map(jointLetter))}`;
}

/** One body, or several taken as one, with the forces that reach it from outside. */
export function freeBody(draft: Draft, ids: string[]): FreeBody {
  const { loads, bodies } = draft.setting;
  const members = new Set(ids);
  const isInternal = ({ force }: Load): boolean =>
    force.by !== undefined && members.has(force.on) && members.has(force.by);
  const acting = ids.flatMap((id) => loads.get(id) ?? []).filter((load) => !isInternal(load));
  draft.setting.work += 4 * acting.length;
  const forces = acting
    .filter(({ force }) => !isMoment(force))
    .map((load) => ({ ...load, at: draft.hinges.get(load.force.id) ?? placeOf(load) ?? ORIGIN }));
  const known = forces.flatMap((load) => {
    const vector = draft.vectors.get(load.force.id);
    return vector ? [{ ...load, vector: scale(vector, load.sign) }] : [];
  });
  const sought = forces.filter(({ force }) => !draft.vectors.has(force.id));
  // The forces on a joint all meet there, so the moments of any set of joints balance too.
  const isTruss = ids.every((id) => bodies.get(id)?.joint);
  const rigid = isTruss ? ids.length > 1 : ids.every((id) => bodies.get(id)?.rigid);
  const turning = rigid ? acting.filter(({ force }) => draft.element(force).turns || draft.moments.has(force.id)) : [];
  const middle = centroid(forces.map(({ force }) => force.at ?? ORIGIN));
  const reach = ({ force }: Load): number =>
    distance(force.at ?? ORIGIN, middle) + Math.max(Math.abs(draft.element(force).circle?.arm ?? 0), shaftOf(force));
  const key = JSON.stringify(ids);
  const laid = draft.chains.get(key)?.order;
  const order = laid && new Map(laid.map((id, i) => [id, i]));
  const stated = bodies.get(defined(ids[0]))?.order ?? [];
  // Unless an order is stated, a side that a neighbour has drawn goes first, so that the two polygons can share it.
  const rank = ({ force }: Load): number =>
    (order && (order.get(force.id) ?? -1)) ??
    (stated.includes(force.id) ? stated.indexOf(force.id) - stated.length : Number(!draft.placed.has(force.id)));
  return {
    key,
    ids,
    home: defined(ids[0]),
    name: isTruss ? trussName(ids, bodies.size) : say`${listOf(ids.map(theBody))}${ids.length > 1 ? ' together' : ''}`,
    rigid,
    known: known.filter(({ vector }) => length(vector) > 0).sort((a, b) => rank(a) - rank(b)),
    unloaded: known.length === 0 && turning.length === 0,
    couples: turning.flatMap((load) => {
      const moment = draft.moments.get(load.force.id);
      return moment ? [{ ...load, moment: moment * load.sign }] : [];
    }),
    unknowns: gatherUnknowns(draft, sought),
    unknownCouples: turning.filter(({ force }) => !draft.moments.has(force.id)),
    middle,
    extent: Math.max(0, ...forces.map(reach)) || 1,
  };
}

/** The size of the known loads, against which a gap or a force counts as zero. */
export function loadScale({ known, couples, extent }: FreeBody): number {
  return Math.max(
    0,
    ...known.map(({ vector }) => length(vector)),
    ...couples.map(({ moment }) => Math.abs(moment) / extent),
  );
}
