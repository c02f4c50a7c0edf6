import type { ForceEquations } from '../../algebra/element';
import { resultOf } from '../../problem/model';

export const fixedEquations: ForceEquations = {
  wrench: (end, unknowns) => ({ ...unknowns.free(end), moment: unknowns.variable(end.id) }),
  results: (_, { moment }) => ({ moment }),
  couple: ({ id }, results) => resultOf(results, `${id}.moment`),
  terms: (end, notation) => notation.components(end),
  turning: (end, notation) => ({
    sign: 1,
    symbol: notation.companion('M', end),
    value: notation.result(end, 'moment'),
    sought: true,
  }),
};
