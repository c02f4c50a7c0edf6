import { FORCE_UNITS, LENGTH_UNITS, type Units } from '../problem/units';

/** For the constructions: the work of a torque in one turn, times the turns in a second. NaN with no speed. */
export const wattsOf = (torque: number, rpm: number, { force, length }: Units): number =>
  2 * Math.PI * torque * FORCE_UNITS[force] * LENGTH_UNITS[length] * (rpm / 60);
