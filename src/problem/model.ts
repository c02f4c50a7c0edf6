import { type Phrase, present } from '../text';
import type { Force } from './force';
import type { Machine } from './machines';
import type { SHAPES } from './schema';
import type { Study } from './studies';
import type { Dimension, Kind, Units } from './units';

// The resolved problem: plain numbers in the file's units. It is all that the two routes share.

export interface Place {
  x: number;
  y: number;
  /** The brand of geometry's `SpaceVec`, so that a place cannot be taken for a force or a pixel. */
  readonly plane?: { of: 'space' };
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
  /** The order in which its polygon takes its forces. It changes the drawing, and no result. */
  order?: string[];
}

/** A fixed surface, solid on the right of the way from `from` to `to`. It is only drawn; contacts do the work. */
export interface Ground {
  id: string;
  from: Place;
  to: Place;
}

export interface Derived {
  name: string;
  formula: string;
  kind: Kind;
  dimension: Dimension;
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

/** Asks for every value of one unknown at which the bodies can be at rest. */
export interface Question {
  /** A force or a couple; or a param, if it has `between`. */
  of: string;
  kind: Kind;
  between?: [number, number];
}

export interface Problem {
  title: string;
  units: Units;
  gravity: number;
  points: ReadonlyMap<string, Place>;
  bodies: Body[];
  ground: Ground[];
  /** Those that no cord runs round. */
  pegs?: { id: string; centre: Place; radius: number }[];
  forces: Force[];
  studies: Study[];
  machines: Machine[];
  derived: Derived[];
  find?: Find;
  question?: Question;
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

/** How far the bodies are from giving way, as shares of the largest load. Each value keeps its key as a param changes. */
export interface Leeway {
  /** Rest needs none of these to be negative, */
  within: Map<string, number>;
  /** and all of these to be zero. */
  balanced: Map<string, number>;
}

/** An object that starts with no prototype is kept as a hash table, which takes hundreds of names five times as fast. */
export const noResults = (): Results => Object.setPrototypeOf(Object.create(null), Object.prototype);
