import type { ForceEquations } from '../../algebra/element';
import { constant, ZERO } from '../../algebra/form';
import { isGiven } from '../../problem/force';
import { resultOf } from '../../problem/model';

export const coupleEquations: ForceEquations = {
  wrench: ({ id, magnitude }, unknowns) => {
    const unit = unknowns.unitForce * unknowns.unitLength;
    return {
      x: ZERO,
      y: ZERO,
      moment: typeof magnitude === 'number' ? constant(magnitude / unit) : unknowns.variable(id),
    };
  },
  results: (_, { moment }) => ({ '': moment }),
  couple: ({ id }, results) => resultOf(results, id),
  terms: () => [],
  turning: (couple, notation) => ({
    sign: 1,
    symbol: notation.symbol(couple),
    value: notation.result(couple),
    sought: !isGiven(couple),
  }),
};
