import { angleAmount } from './number';
import { type Basis, type Phrase, say } from './phrase';

// Directions as a drawing marks them, and the same in words. Angles come in as degrees counter-clockwise from +x.

/** The acute angle that marks a direction: it starts `from` an axis, and a positive `sweep` is counter-clockwise. */
export interface Slant {
  from: number;
  sweep: number;
}

const AXES = ['to the right', 'up', 'to the left', 'down'];
const QUARTERS = ['up and to the right', 'up and to the left', 'down and to the left', 'down and to the right'];
/** Nearer than this to an axis, an angle would be printed as zero. */
const ON_AXIS = 0.005;
/** Books give a load's angle from the horizontal, unless it is steeper than this. */
const STEEP = 65;

const wrapped = (degrees: number): number => ((degrees % 360) + 360) % 360;

/** From the nearest axis; or for a `stated` line, as books mark it. Nothing, if it lies on an axis. */
export function slantOf(degrees: number, stated = false): Slant | undefined {
  const angle = wrapped(degrees);
  const level = Math.round(angle / 180) * 180;
  // Rounding must not decide between two axes that are equally near.
  const isLevel = Math.abs(angle - level) <= (stated ? STEEP : 45) + 1e-6;
  const from = isLevel ? level : angle < 180 ? 90 : 270;
  return Math.abs(angle - from) < ON_AXIS ? undefined : { from: from % 360, sweep: angle - from };
}

/** "down", or "down and to the left". It is called by an axis if it is `within` so many degrees of it. */
export function senseWords(degrees: number, within = ON_AXIS): string {
  const angle = wrapped(degrees + within);
  return String((angle % 90 <= 2 * within ? AXES : QUARTERS)[Math.floor(angle / 90) % 4]);
}

export const axisWord = (from: number): string => (from % 180 === 0 ? 'horizontal' : 'vertical');

/** "below the horizontal", "left of the vertical". */
export function sideOfAxis({ from, sweep }: Slant): string {
  const side = ['right of', 'above', 'left of', 'below'][(from / 90 + (sweep > 0 ? 1 : 3)) % 4];
  return `${side} the ${axisWord(from)}`;
}

/** "down", or "to the right at 16.7° below the horizontal". */
export function directionWords(degrees: number, stated = false, basis?: Basis): Phrase {
  const slant = slantOf(degrees, stated);
  return slant
    ? say`${senseWords(slant.from)} at ${angleAmount(Math.abs(slant.sweep), basis)} ${sideOfAxis(slant)}`
    : [senseWords(degrees)];
}

/** For a line, which has no sense: "vertical", or "16.7° from the horizontal". */
export function lineWords(degrees: number, stated: boolean, basis: Basis): Phrase {
  const slant = slantOf(degrees, stated);
  return slant
    ? say`${angleAmount(Math.abs(slant.sweep), basis)} from the ${axisWord(slant.from)}`
    : [axisWord(Math.round(degrees / 90) * 90)];
}

export const turnWord = (sense: number): string => (sense > 0 ? 'counter-clockwise' : 'clockwise');
