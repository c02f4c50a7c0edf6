import type { Force } from './force';
import type { Place, Problem } from './model';
import { remembered } from './remembered';
import type { Kind } from './units';

// What is asked of a rigid body besides its equilibrium.

/** A straight member whose shear and bending moment are wanted. Places along it are measured from `start`. */
export interface Beam {
  type: 'beam';
  body: string;
  start: Place;
  end: Place;
}

/** Beams that are joined end to end in one line, from left to right: the parts of a hinged beam, or one beam alone. */
export type WholeBeam = [Beam, ...Beam[]];

/** A place may miss a beam's line, or its end, by this share of its length. */
export const STRAIGHT = 1e-7;

/** Whether the second starts where the first ends, and carries on in its line. */
export function carriesOn(first: Beam, second: Beam): boolean {
  const [x, y] = [first.end.x - first.start.x, first.end.y - first.start.y];
  const [u, v] = [second.end.x - second.start.x, second.end.y - second.start.y];
  const gap = Math.hypot(second.start.x - first.end.x, second.start.y - first.end.y);
  return gap <= STRAIGHT * Math.hypot(x, y) && Math.abs(x * v - y * u) < STRAIGHT * (x * u + y * v);
}

export function joinBeams(beams: readonly Beam[], forces: readonly Force[]): WholeBeam[] {
  const byBody = new Map(beams.map((beam) => [beam.body, beam]));
  const [next, followers] = [new Map<Beam, Beam>(), new Set<Beam>()];
  for (const { on, by = '' } of forces) {
    const [one, other] = [byBody.get(on), byBody.get(by)];
    if (!one || !other) continue;
    const [first, second] = carriesOn(one, other) ? [one, other] : [other, one];
    if (!carriesOn(first, second) || next.has(first) || followers.has(second)) continue;
    next.set(first, second);
    followers.add(second);
  }
  return beams
    .filter((beam) => !followers.has(beam))
    .map((first) => {
      const whole: WholeBeam = [first];
      for (let part = next.get(first); part; part = next.get(part)) whole.push(part);
      return whole;
    });
}

export const wholeBeams = remembered(({ studies, forces }: Problem): WholeBeam[] =>
  joinBeams(
    studies.filter((study) => study.type === 'beam'),
    forces,
  ),
);

/** How far a place is from the left end of a whole beam. */
export const fromLeftEnd = ([{ start }]: WholeBeam, { x, y }: Place): number => Math.hypot(x - start.x, y - start.y);

/** A cable or a thrust line between two pins, left one first. It has a third point, or else a horizontal pull. */
export interface Cable {
  type: 'cable';
  body: string;
  pins: [Force & { at: Place }, Force & { at: Place }];
  through?: Place;
  thrust?: number;
}

/** The body is not held, and the one force that its loads add up to is wanted. */
export interface Reduction {
  type: 'resultant';
  body: string;
}

export type Study = Beam | Cable | Reduction;

export const STUDY_RESULTS: Record<Study['type'], Record<string, { kind: Kind; label: string }>> = {
  beam: {
    sagging: { kind: 'moment', label: 'greatest sagging moment' },
    saggingAt: { kind: 'length', label: 'where it sags most' },
    hogging: { kind: 'moment', label: 'greatest hogging moment' },
    hoggingAt: { kind: 'length', label: 'where it hogs most' },
    shear: { kind: 'force', label: 'greatest shear' },
  },
  cable: { thrust: { kind: 'force', label: 'level pull' } },
  resultant: {
    resultant: { kind: 'force', label: 'resultant' },
    direction: { kind: 'angle', label: 'its angle' },
    turning: { kind: 'moment', label: 'moment at O' },
    arm: { kind: 'length', label: 'arm from O' },
  },
};

/** Whether it has the joints of a truss, or a beam, a cable or a resultant. */
export const isStructure = ({ studies, bodies }: Problem): boolean =>
  studies.length > 0 || bodies.some(({ joint }) => joint);
