import { angleOf, distance, RADIANS, sub, turnBetween } from '../../../geometry/vec';
import { acute, angleAllowed, best, lengthAllowed } from '../fit';
import { AXES, type Side } from './sides';

/** How far the drawing is from a printed value, and how far it may be. */
export interface Miss {
  drawn: number;
  error: number;
  allowed: number;
}

export const isOut = (miss: Miss | undefined): boolean => miss !== undefined && Math.abs(miss.error) > miss.allowed;
export const pixelsOf = ({ from, to }: Side): number => distance(from, to);
const bearingOf = ({ from, to }: Side): number => angleOf(sub(to, from));
const totalOf = (values: number[]): number => values.reduce((a, b) => a + b, 0);

/** The error is a share of the printed size. `scale` is pixels to a unit of force. */
export function sizeMiss(side: Side, scale: number, slop: number): Miss | undefined {
  if (!side.size) return undefined;
  const [{ value, lastDigit }, drawn] = [side.size, pixelsOf(side) / scale];
  // A figure of one or two digits, as in 3, 4 and 5 kN, is more often exact than rounded so coarsely.
  const rounding = Math.min(0.02, lastDigit / 2 / value);
  return { drawn, error: drawn / value - 1, allowed: lengthAllowed(slop / pixelsOf(side)) + rounding };
}

/** The scale that most printed sizes agree with, refined by those alone. */
export function scaleOf(sides: Side[], slop: number): number | undefined {
  const sized = sides.flatMap((side) => (side.size ? [{ side, size: side.size.value }] : []));
  if (sized.length === 0) return undefined;
  const agreeing = (scale: number) => sized.filter(({ side }) => !isOut(sizeMiss(side, scale, slop)));
  const merit = (scale: number): number =>
    totalOf(agreeing(scale).map(({ side }) => 1 - Math.abs(sizeMiss(side, scale, slop)?.error ?? 0)));
  const chosen = agreeing(
    best(
      sized.map(({ side, size }) => pixelsOf(side) / size),
      merit,
    ),
  );
  return totalOf(chosen.map(({ side }) => pixelsOf(side))) / totalOf(chosen.map(({ size }) => size));
}

/** In degrees, between lines, whichever way their arrows run. `level` is the bearing of the horizontal. */
export function angleMiss(side: Side, sides: Side[], level: number, slop: number): Miss | undefined {
  const other = sides.find(({ name }) => name === side.against);
  if (!side.angle || !(other || AXES.includes(side.against))) return undefined;
  const between = acute(bearingOf(side) - (other ? bearingOf(other) : level + 90 * AXES.indexOf(side.against)));
  const blur = Math.hypot(slop / pixelsOf(side), other ? slop / pixelsOf(other) : 0);
  const error = between - acute(side.angle.value);
  const isObtuse = side.angle.value > 90 && side.angle.value <= 180;
  return { drawn: isObtuse ? 180 - between : between, error, allowed: angleAllowed(blur) };
}

/** A picture is taken to be tilted by no more than this, unless the reader has turned it. */
const MOST_TILT = 15;

/**
 * The bearing of the horizontal. Its witnesses are the printed angles, the sides that lie along an axis and the
 * picture's own edge, which counts for more once it is straightened. Undefined if the best has only one,
 * or if the others agree nearly as well on another.
 */
export function levelOf(sides: Side[], upright: number, isStraightened: boolean, slop: number): number | undefined {
  const witnesses = sides.map((side) => {
    const isPrinted = side.angle !== undefined && AXES.includes(side.against);
    const [angle, axis] = [acute(side.angle?.value ?? 0), 90 * AXES.indexOf(side.against)];
    const offsets = isPrinted ? [axis + angle, axis - angle] : [0, 90];
    const tilts = offsets.map((offset) => turnBetween(2 * upright, 2 * (bearingOf(side) - offset)) / 2);
    const tilt = best(tilts, (each) => -Math.abs(each));
    return { tilt, votes: isPrinted ? 1 : 0.6, allowed: angleAllowed(slop / pixelsOf(side)) };
  });
  witnesses.push({ tilt: 0, votes: isStraightened ? 2.5 : 0.9, allowed: angleAllowed(RADIANS / 2) });
  const agreeing = (tilt: number) => witnesses.filter((each) => Math.abs(each.tilt - tilt) <= each.allowed);
  const tilts = witnesses.map(({ tilt }) => tilt).filter((tilt) => Math.abs(tilt) <= MOST_TILT);
  const merit = (tilt: number): number =>
    totalOf(agreeing(tilt).map((each) => each.votes * (1 - (0.5 * Math.abs(each.tilt - tilt)) / each.allowed)));
  const chosen = agreeing(best(tilts, merit));
  const votesOf = (some: typeof witnesses): number => totalOf(some.map(({ votes }) => votes));
  const rival = Math.max(...tilts.map((tilt) => votesOf(agreeing(tilt).filter((each) => !chosen.includes(each)))));
  if (votesOf(chosen) <= 1 || rival > Math.max(1, 0.6 * votesOf(chosen))) return undefined;
  const weighted = (value: (tilt: number) => number): number =>
    totalOf(chosen.map(({ tilt, allowed }) => value(tilt) / allowed ** 2));
  return upright + weighted((tilt) => tilt) / weighted(() => 1);
}
