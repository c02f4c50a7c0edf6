import type { Box } from '../../geometry/polygon';
import {
  distance,
  leftOf,
  type OnScreen,
  type ScreenVec,
  type SpaceVec,
  step,
  sub,
  unit,
  type Vec,
} from '../../geometry/vec';
import type { Kind } from '../problem/units';
import type { Phrase } from '../text';
import type { Ink } from './palette';
import type { Run } from './typeset';

// The display list. Coordinates are pixels from the bottom left corner, with y up as in the problem.

/** The part of the problem that a shape stands for. */
export interface Part {
  kind: 'force' | 'body' | 'ground' | 'peg' | 'machine';
  id: string;
}

/** The given that a label states, and what changing it would change. */
export interface Stating {
  kind: Kind;
  value: number;
  param?: string;
  /** It is what the problem asks. */
  asked?: boolean;
  /** The force whose key holds it. For an angle, the key changes by `gain` for each degree of the label. */
  force?: string;
  /** The others of its kind that have the same value, and are stated with it. */
  fellows?: string[];
  key?: string;
  gain?: number;
  /** The body whose radius it is, or the machine whose input is `key`. */
  body?: string;
  machine?: string;
  /** The ground or the wedge whose slope it is. */
  slope?: Part;
  /** A length is from the first point to the second, along this direction. An angle is that of the line between them. */
  points?: [SpaceVec, SpaceVec];
  along?: Vec;
}

/** The words of a label, with the given that they state. */
export type LabelText = Phrase & { states?: Stating };

export interface Style {
  stroke?: Ink;
  fill?: Ink;
  width?: number;
  dash?: number[];
  alpha?: number;
}

export type Outline =
  | { kind: 'path'; points: ScreenVec[]; closed?: boolean }
  | { kind: 'circle'; centre: ScreenVec; radius: number }
  /** Separate strokes, two points each. */
  | { kind: 'hatch'; points: ScreenVec[] }
  | { kind: 'arrow'; from: ScreenVec; to: ScreenVec; head: number; hollow: boolean }
  | { kind: 'text'; at: ScreenVec; runs: Run[]; box: Box<OnScreen>; states?: Stating };

export type Shape = Outline &
  Style & {
    part?: Part;
    backdrop?: boolean;
    /** It is the same object in each frame of a drag. */
    kept?: boolean;
    /** For a shape of the current step: the part of that step, from 0 to 1, during which it is drawn. */
    drawn?: readonly [number, number];
  };

export interface Size {
  width: number;
  height: number;
}

export interface Picture extends Size {
  shapes: Shape[];
  /** Labels that found no room. */
  unplaced: number;
}

export const samePart = (a: Part | undefined, b: Part | undefined): boolean =>
  a !== undefined && a.id === b?.id && a.kind === b.kind;

/** An arrow as a shaft and the corners of its head. A short arrow gets a smaller head. */
export function arrowParts(arrow: Extract<Shape, { kind: 'arrow' }>): {
  shaft: ScreenVec[];
  head: ScreenVec[];
  headStyle: Style;
} {
  const { from, to, stroke, alpha, hollow } = arrow;
  const size = Math.min(arrow.head, Math.max(0.5 * arrow.head, 0.7 * distance(from, to)));
  const along = unit(sub(to, from));
  const neck = step(to, along, -size);
  return {
    shaft: distance(from, to) > size ? [from, neck] : [],
    head: [to, step(neck, leftOf(along), 0.29 * size), step(neck, leftOf(along), -0.29 * size)],
    headStyle: { stroke, alpha, fill: hollow ? 'paper' : stroke, width: arrow.head * (hollow ? 0.11 : 0.05) },
  };
}
