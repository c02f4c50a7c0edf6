import { add, distance, dot, leftOf, length, negate, scale, step, sub, sum, unit } from '../../../geometry/vec';
import { HAIR, isParallel, isSame, offLine, spanOf } from './sheet';

// Follows arrows tip to tail. Everything is in pixels.

/** Arrows on one line are moved sideways by whole lanes: sides by the first, resultants by the second. */
const LANES = [9, 16];
const MOST_LANES = 12;
const lanesOf = ({ gain = 1 }) => LANES.map((lane) => lane / gain);

function liesAlong(line, { from, to }, gain = 1) {
  const places = [from, to].map((end) => dot(unit(spanOf(line)), sub(end, line.from)));
  const overlap = Math.min(length(spanOf(line)), Math.max(...places)) - Math.max(0, Math.min(...places));
  return overlap > 3 / gain && [from, to].every((end) => Math.abs(offLine(line, end)) <= 4 / gain);
}

/** Whether a side may really belong `shift` away: only if another would hide it there. */
function belongs(side, shift, sides) {
  if (length(shift) < HAIR) return true;
  const isLane = lanesOf(side).some((lane) => Math.abs(length(shift) - lane * Math.round(length(shift) / lane)) < HAIR);
  if (!isLane || Math.abs(dot(shift, unit(spanOf(side)))) > HAIR || side.speck) return false;
  const home = { from: add(side.from, shift), to: add(side.to, shift) };
  return sides.some(
    (other) => other !== side && (liesAlong(other, home, side.gain) || liesAlong(home, other, side.gain)),
  );
}

/** The ways to walk a side for a load that still has `rest` to be drawn. */
function strides(side, { rest, inStrips }, at) {
  // A speck shows only its tip.
  const span = side.speck ? (inStrips && at ? sub(side.to, at) : rest) : spanOf(side);
  if (side.speck) return length(span) < 1 ? [{ tail: sub(side.to, span), span }] : [];
  const ways = [{ tail: side.from, span }, ...(side.sign ? [{ tail: side.to, span: negate(span) }] : [])];
  return ways.filter((way) => isSame(way.span, rest) || (inStrips && isParallel(way.span, inStrips)));
}

const tailsOf = (side, tail) => [
  tail,
  ...lanesOf(side).flatMap((lane) =>
    Array.from({ length: 2 * MOST_LANES + 1 }, (_, i) =>
      step(tail, leftOf(unit(spanOf(side))), lane * (i - MOST_LANES)),
    ),
  ),
];

/**
 * A closed polygon that draws each load once, as `[side, span]` pairs. Loads are `{ id, rest }`, and one that may be cut
 * up has its direction as `inStrips`. It has at least one side from `fresh`.
 */
export function closedPolygon(loads, sides, fresh = sides) {
  const own = sides.filter((side) => loads.some(({ id }) => id === side.id));
  const isDrawn = (left) => left.every(({ rest }) => length(rest) < HAIR / 10);
  const walk = (side, at, left, path) => {
    const load = left.find(({ id }) => id === side.id);
    for (const { tail, span } of path.some(([used]) => used === side) ? [] : strides(side, load, at)) {
      for (const start of at ? [at] : tailsOf(side, tail)) {
        if (!belongs(side, sub(start, tail), sides)) continue;
        const next = left.map((each) => (each === load ? { ...load, rest: sub(load.rest, span) } : each));
        const longer = [...path, [side, span]];
        if (isDrawn(next) && length(sum(longer.map(([, each]) => each))) < HAIR) return longer;
        for (const other of own) {
          const found = walk(other, add(start, span), next, longer);
          if (found) return found;
        }
      }
    }
    return undefined;
  };
  for (const first of own.filter((side) => fresh.includes(side))) {
    const found = walk(first, undefined, loads, []);
    if (found) return found;
  }
  return isDrawn(loads) ? [] : undefined;
}

/** Whether these sides, of no known forces, follow one another round. */
export function closesUp(chain, sides = chain) {
  const named = sides.map((side, id) => ({ ...side, id }));
  const loads = chain.map((side) => ({ id: sides.indexOf(side), rest: spanOf(side) }));
  return closedPolygon(loads, named) !== undefined;
}

export const matches = (side, vector) =>
  side.speck ? length(vector) < 1 : [1, -1].some((way) => distance(spanOf(side), scale(vector, way)) < HAIR);
