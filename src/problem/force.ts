import type { StateWord } from '../contract';
import type { Phrase } from '../text';
import type { StrandFacts, WrapFacts } from './cord';
import type { Place, Problem } from './model';
import { remembered } from './remembered';
import type { Kind } from './units';

// What any stage may know of a force, whatever its kind. A kind adds its own fields, which only its folder reads.

export interface Force {
  /** Its kind, by which each stage looks up its own part of the element. */
  type: string;
  id: string;
  on: string;
  by?: string;
  at?: Place;
  /** Where it meets the other side, if that is not `at`. */
  far?: Place;
  /** It acts somewhere between these two, and `at` is their middle; or one of them, once it has `reached` that end. */
  face?: [Place, Place];
  /** The stretch that it is spread over. `at` is then the middle. */
  span?: [Place, Place];
  /** A member joins two joints of a truss. Its angle is from `on` towards `by`, so that tension is positive. */
  role: 'load' | 'support' | 'member';
  /** What its magnitude measures. A moment has no direction, and no side in a polygon. */
  quantity: 'force' | 'moment';
  magnitude: number | '?' | 'least';
  /** The line along which its magnitude is signed, if the file states one. */
  angle: number | '?';
  /** Forces with the same cord have the same magnitude. It is the id of the one that the others name. */
  cord: string;
  /** It cannot push. */
  cable: boolean;
  /** The most that its size may be. */
  ceiling?: number;
  /** Another name for its size. */
  alias?: string;
  /** If it is a part of a cord. */
  strand?: StrandFacts;
  wrap?: WrapFacts;
  /** How many numbers have to be found for it. */
  unknowns: number;
  /** By what follows the dot; the magnitude's is empty. */
  results: Readonly<Record<string, ResultPart>>;
  /** If it acts through a surface: the way that surface pushes, and the drawn ground that it belongs to. */
  normal?: number;
  ground?: string;
  /** What it holds fast to the other side: one point of the body, or all of it. */
  fastens?: 'point' | 'body';
  friction?: Friction;
  /** The limits that a variation has put it at. */
  reached?: Reached;
  /** What it does at these limits. Nothing, if that is not worth saying. */
  conduct?(reached: Reached): Conduct | undefined;
  vary?(change: Variation): Force;
}

/** The limits that one force is at. */
export interface Reached {
  /** Its friction is all used, against a motion in this sense. */
  sense?: number;
  /** It acts at the first (−1) or the second (+1) end of its face. */
  end?: number;
  /** It carries nothing. */
  idle?: boolean;
  /** It is at its ceiling. */
  full?: boolean;
}

export type States = ReadonlyMap<string, Reached>;

export interface Conduct {
  word: StateWord;
  /** Follows the name of its body: "slides down". */
  does?: string;
  /** The same, said of the body on its other side. */
  otherDoes?: string;
  /** For a wrap: the way that its cord runs, as in " towards the crate". */
  runs?: Phrase;
}

export interface Friction {
  mu: number | '?';
  /** +1 if it is about to turn counter-clockwise, or to slide 90° that way from its normal. 0 if that is not stated. */
  sense: number;
  /** What `mu` falls to once it slides, if that is given. */
  kinetic?: number;
  /** Of the shaft that it rubs on, and whether its friction circle is taken as μr. */
  radius?: number;
  smallAngle?: boolean;
}

export interface ResultPart {
  kind: Kind;
  /** The problem asks for it, so it belongs in the short table. */
  asked?: boolean;
  /** What it is called, if not by its key. */
  word?: string;
  /** Its whole name, where that does not start with the force's. */
  name?: string;
  /** Its sign tells tension from compression. */
  axial?: boolean;
  /** All that it is called. */
  title?: Phrase;
}

/** Another way to work the same problem. Each kind takes what concerns it. */
export interface Variation {
  reverse?: boolean;
  /** Nothing is said to be about to move. */
  resting?: boolean;
  /** Puts these forces at their limits. */
  states?: States;
  /** A factor on free friction and on the length of faces. */
  grip?: number;
  /** Factors on every known coefficient of friction, on every radius of a shaft or screw, and on every wrap. */
  friction?: number;
  radii?: number;
  wraps?: number;
  /** Angles, friction angles among them, are rounded to this many degrees. */
  rounding?: number;
  smallAngle?: boolean;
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

export const vectorResults = (size: boolean, angle = false): Force['results'] => ({
  '': { kind: 'force', asked: size },
  angle: { kind: 'angle', asked: angle },
  x: { kind: 'force' },
  y: { kind: 'force' },
});

/** Whether the file states the force in full. */
export const isGiven = ({ unknowns }: Force): boolean => unknowns === 0;
export const isMember = (force: Force): force is Force & { by: string } => force.role === 'member';
export const isMoment = ({ quantity }: Force): boolean => quantity === 'moment';
/** It pushes or pulls of itself, as no support does. */
export const isApplied = (force: Force): boolean => force.role !== 'support' && !isMoment(force);
export const hasLine = (force: Force): force is Force & { angle: number } => force.angle !== '?';
export const hasSurface = (force: Force): force is Force & { normal: number } => force.normal !== undefined;
export const isWeight = ({ angle, by, id }: Force): boolean =>
  angle === 270 && by === undefined && /^(W|G|mg|weight)/i.test(id);
/** Its friction resists a motion that the file states. */
export const rubs = ({ friction }: Force): boolean => Boolean(friction?.mu && friction.sense);
/** It is rough, and may take any friction up to its limit. */
export const sticks = ({ friction }: Force): boolean => Boolean(friction?.mu) && !friction?.sense;
export const shaftOf = ({ friction }: Force): number => friction?.radius ?? 0;

export const placeOf = ({ force, sign }: Load): Place | undefined => (sign < 0 && force.far) || force.at;
/** Every place at which a load touches its body. */
export const placesOf = (load: Load): Place[] => load.force.span ?? [placeOf(load) ?? []].flat();
