import type { ForceEquations, Sums } from '../../algebra/element';
import { constant, type Form } from '../../algebra/form';
import { tex, texAmount } from '../../algebra/tex';
import { cos, sin } from '../../algebra/trig';
import type { Place } from '../../problem/model';
import type { Spread } from './schema';

const lengthOf = ({ span: [from, to] }: Spread): number => Math.hypot(to.x - from.x, to.y - from.y);

/** Simpson's rule is exact for it. */
function integrated(spread: Spread, about: Place, [low, high] = [0, 1]): Sums {
  const [{ angle, intensity }, [from, to]] = [spread, spread.span];
  const step = ((high - low) * lengthOf(spread)) / 6;
  let [total, moment] = [0, 0];
  for (const [i, weight] of [1, 4, 1].entries()) {
    const share = low + (i * (high - low)) / 2;
    const load = weight * step * (intensity[0] + share * (intensity[1] - intensity[0]));
    const [x, y] = [from.x - about.x + share * (to.x - from.x), from.y - about.y + share * (to.y - from.y)];
    total += load;
    moment += load * (x * sin(angle) - y * cos(angle));
  }
  return { x: total * cos(angle), y: total * sin(angle), moment };
}

/** Where the whole of it acts. One that changes sign has no such place, and is left at its middle with a couple. */
function centroidOf({ span: [from, to], intensity: [start, end] }: Spread): Place | undefined {
  if (start * end < 0 || start + end === 0) return undefined;
  const share = (start + 2 * end) / (3 * (start + end));
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

export const spreadEquations: ForceEquations<Spread> = {
  wrench: (spread, { unitForce, unitLength }) => {
    const { x, y, moment } = integrated(spread, spread.at);
    const given = (value: number): Form => constant(value / unitForce);
    return {
      x: given(x),
      y: given(y),
      moment: given(moment / unitLength),
      along: given(x * cos(spread.angle) + y * sin(spread.angle)),
    };
  },
  load: (spread) => Math.max(...spread.intensity.map(Math.abs)) * lengthOf(spread),
  integrated,
  terms: (spread, notation) => [{ ...notation.pull(spread), at: centroidOf(spread) ?? spread.at }],
  turning: (spread, notation) => {
    const value = centroidOf(spread) ? 0 : integrated(spread, spread.at).moment;
    return value ? { sign: 1, symbol: notation.companion('M', spread), value, sought: false } : undefined;
  },
  definitions: (spread, notation) => [
    tex`${notation.symbol(spread)} = \tfrac12 (${spread.intensity[0]} + ${spread.intensity[1]}) \times ${lengthOf(spread)} = ${texAmount(notation.result(spread), notation.forceUnit)}`,
    ...notation.lineOf(spread),
  ],
};
