import { axisWord, type Phrase, say, senseWords, sideOfAxis, slantOf, theBody, turnWord } from '../text';
import { type Force, hasLine, isMember, isMoment } from './force';
import type { Results } from './model';
import type { ResultName } from './results';
import { showAmount, type Units } from './units';

/** A result as people are told it: a size with its sense in words, where the report has a sign or a whole bearing. */
export interface Sensed {
  value: number;
  sense: Phrase;
}

const AXIAL = ['tension', 'compression'] as const;

/** The way that a result's force really acts, which is against its stated angle if it has come out negative. */
function bearingOf({ owner, force }: ResultName, results: Results): number | undefined {
  if (!force) return results[`${owner}.direction`];
  const [x, y] = [results[`${owner}.x`], results[`${owner}.y`]];
  return x !== undefined && y !== undefined && (x || y)
    ? (Math.atan2(y, x) * 180) / Math.PI
    : results[`${owner}.angle`];
}

function asDrawn(bearing: number, stated: boolean): Sensed {
  const slant = slantOf(bearing, stated);
  return slant
    ? { value: Math.abs(slant.sweep), sense: [sideOfAxis(slant)] }
    : { value: 0, sense: [`from the ${axisWord(Math.round(bearing / 90) * 90)}`] };
}

export function sensed(result: ResultName, results: Results): Sensed {
  const { name, part, kind, force } = result;
  const [value = Number.NaN, bearing] = [results[name], bearingOf(result, results)];
  if (bearing !== undefined && part === (force ? 'angle' : 'direction'))
    return asDrawn(bearing, force !== undefined && hasLine(force));
  const on = force?.by === undefined ? [] : say` on ${theBody(force.on)}`;
  const withSense = (words: Phrase): Sensed => ({ value: Math.abs(value), sense: value ? words : [] });
  const turns = force ? isMoment(force) || force.fastens === 'body' : part === 'turning';
  if (kind === 'moment' && turns) return withSense(say`${turnWord(value)}${on}`);
  if (kind !== 'force' || part !== (force ? '' : 'resultant') || force?.strand) return { value, sense: [] };
  if (force && (isMember(force) || result.axial)) return withSense([AXIAL[value > 0 ? 0 : 1]]);
  return bearing === undefined ? { value, sense: [] } : withSense(say`${senseWords(bearing)}${on}`);
}

/** A value that a force or couple might have. A couple is told with its turn, and a reversed force with its sense. */
export function sensedAmount(value: number, force: Force, units: Units): string {
  const size = showAmount(Math.abs(value), force.quantity, units);
  if (isMoment(force)) return value ? `${size} ${turnWord(value)}` : size;
  return value < 0 && hasLine(force) ? `${size} ${senseWords(force.angle + 180)}` : size;
}
