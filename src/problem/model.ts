import type { Phrase } from '../text/phrase';
import { present } from '../text/present';
import type { Machine } from './machines';
import { remembered } from './remembered';
import type { SHAPES } from './schema';
import type { Study } from './studies';
import type { Kind, Units } from './units';

// The resolved problem: plain numbers in the file's units. It is all that the two routes share.

export interface Place {
  x: number;
  y: number;
}

export type Shape = (typeof SHAPES)[number];

export interface Body {
  id: string;
  rigid: boolean;
  at?: Place;
  shape?: Shape;
  outline?: Place[];
  radius?: number;
  /** A bar ends on it, and all its forces act at its own place. */
  joint?: boolean;
}

/** A fixed surface, solid on the right of the way from `from` to `to`. It is only drawn; contacts do the work. */
export interface Ground {
  id: string;
  from: Place;
  to: Place;
}

interface Acting {
  id: string;
  on: string;
  by?: string;
  at?: Place;
}

export interface Applied extends Acting {
  type: 'force';
  magnitude: number | '?' | 'least';
  angle: number | '?';
  cable: boolean;
  /** Forces with the same cord have the same magnitude. It is the id of the one that the others name. */
  cord: string;
  /** A bar of a truss: its angle is from `on` towards `by`, so that tension is positive. */
  bar?: boolean;
  /** A spread load. `at` is then the middle of its stretch; each route finds where the whole of it acts. */
  spread?: Spread;
}

export interface Spread {
  from: Place;
  to: Place;
  intensity: [start: number, end: number];
}

export interface Contact extends Acting {
  type: 'contact';
  normal: number;
  mu: number | '?';
  slip?: number;
  twoSided: boolean;
  /** The drawn ground that it rests on. */
  ground?: string;
}

export interface PinFriction {
  radius: number;
  mu: number | '?';
  turn: 'cw' | 'ccw';
  smallAngle: boolean;
}

export interface Pin extends Acting {
  type: 'pin';
  friction?: PinFriction;
}

export interface Couple extends Acting {
  type: 'couple';
  moment: number | '?';
}

export type Force = Applied | Contact | Pin | Couple;

export interface Derived {
  name: string;
  formula: string;
  kind: Kind;
  /** Throws a ProblemError if it has no value for these results. */
  from: (results: Results) => number;
}

export interface Find {
  param: string;
  kind: Kind;
  between: [number, number];
  where: string;
  whereKind: Kind;
  /** The two values that are to be made equal. */
  sides: (results: Results) => [number, number];
}

export interface Problem {
  title: string;
  units: Units;
  gravity: number;
  points: ReadonlyMap<string, Place>;
  bodies: Body[];
  ground: Ground[];
  forces: Force[];
  studies: Study[];
  machines: Machine[];
  derived: Derived[];
  find?: Find;
  /** The length that sizes whatever has no size of its own. */
  drawingSize?: number;
}

/** Result name (`R`, `R.angle`, …) → value in the file's units. */
export type Results = Record<string, number>;

/** A result that has to be there. */
export const resultOf = (results: Results, name: string): number => present(results[name], name);

export interface Message {
  code: string;
  about: string[];
  text: Phrase;
}

/** A force as one body feels it: reversed (sign −1) on the body named in `by`. */
export interface Load {
  force: Force;
  sign: 1 | -1;
}

export const loadsByBody = remembered(
  ({ bodies, forces }: Pick<Problem, 'bodies' | 'forces'>): ReadonlyMap<string, readonly Load[]> => {
    const loads = new Map<string, Load[]>(bodies.map((body) => [body.id, []]));
    for (const force of forces) {
      loads.get(force.on)?.push({ force, sign: 1 });
      if (force.by !== undefined) loads.get(force.by)?.push({ force, sign: -1 });
    }
    return loads;
  },
);

/** Whether the file states the force in full. */
export function isGiven(force: Force): boolean {
  if (force.type === 'couple') return force.moment !== '?';
  return force.type === 'force' && typeof force.magnitude === 'number' && force.angle !== '?';
}

export const isBar = (force: Force): force is Applied & { by: string } => force.type === 'force' && force.bar === true;

export const spreadOf = (force: Force): Spread | undefined => (force.type === 'force' ? force.spread : undefined);
