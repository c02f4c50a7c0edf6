import { breach } from '../../algebra/breaches';
import type { ForceEquations, Solved } from '../../algebra/element';
import { cleaned, combine, constant, times } from '../../algebra/form';
import type { Notation } from '../../algebra/terms';
import { tex, texAmount } from '../../algebra/tex';
import type { Unknowns, Wrench } from '../../algebra/unknowns';
import { isGiven } from '../../problem/force';
import type { Results } from '../../problem/model';
import { unitLabel } from '../../problem/units';
import { say } from '../../text';
import type { Spring } from './schema';

const NEGATIVE_LENGTH = breach(
  'spring',
  3,
  (who) => say`The free length of ${who} comes out negative: the spring is too soft for this load.`,
);
const NEGATIVE_STIFFNESS = breach(
  'spring',
  3,
  (who) => say`The stiffness of ${who} comes out negative: the spring would have to act against its own stretch.`,
);

const lengthOf = ({ at, far }: Spring): number => Math.hypot(far.x - at.x, far.y - at.y);
const stretchOf = (spring: Spring, free: number): number => cleaned(lengthOf(spring) - free, lengthOf(spring));

function wrench(spring: Spring, unknowns: Unknowns): Wrench {
  const [{ id, stiffness, free }, { unitForce, bounds }] = [spring, unknowns];
  if (stiffness !== '?' && free !== '?')
    return unknowns.pull(spring, constant((stiffness * stretchOf(spring, free)) / unitForce));
  const pull = unknowns.pull(spring);
  if (free !== '?')
    bounds.push({ id, breach: NEGATIVE_STIFFNESS, form: times(Math.sign(stretchOf(spring, free)), pull.along) });
  else {
    const most = constant((Number(stiffness) * lengthOf(spring)) / unitForce);
    bounds.push({ id, breach: NEGATIVE_LENGTH, form: combine([1, most], [-1, pull.along]) });
  }
  return pull;
}

function results(spring: Spring, { along }: Solved): Results {
  const [{ stiffness, free }, length] = [spring, lengthOf(spring)];
  const stretch = free === '?' ? along / Number(stiffness) : stretchOf(spring, free);
  return {
    length,
    stretch,
    stiffness: stiffness === '?' ? along / stretch + 0 : stiffness,
    free: free === '?' ? cleaned(length - stretch, length) : free,
  };
}

/** Hooke's law, solved for whichever of its values the file leaves open. */
function hooke(spring: Spring, notation: Notation): string {
  const [S, { units }] = [notation.symbol(spring), notation.problem];
  const value = (part: string): number => notation.result(spring, part);
  const stretch = tex`${value('length')} - ${value('free')}`;
  if (spring.free === '?')
    return tex`l_0 = l - ${S} / k = ${value('length')} - \dfrac{${value('')}}{${value('stiffness')}} = ${texAmount(value('free'), units.length)}`;
  if (spring.stiffness === '?')
    return tex`k = \dfrac{${S}}{l - l_0} = \dfrac{${value('')}}{${stretch}} = ${texAmount(value('stiffness'), unitLabel('force per length', units))}`;
  return tex`${S} = k\,(l - l_0) = ${value('stiffness')}\,(${stretch}) = ${texAmount(value(''), units.force)}`;
}

export const springEquations: ForceEquations<Spring> = {
  wrench,
  results,
  terms: (spring, notation) => [notation.pull(spring)],
  definitions: (spring, notation) => [
    ...(isGiven(spring) ? [hooke(spring, notation)] : []),
    ...notation.lineOf(spring),
  ],
  sequels: (spring, notation) => [hooke(spring, notation)],
};
