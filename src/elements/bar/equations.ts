import type { ForceEquations } from '../../algebra/element';

export const barEquations: ForceEquations = {
  wrench: (bar, unknowns) => unknowns.pull(bar),
  terms: (bar, notation) => [notation.pull(bar)],
  definitions: (bar, notation) => notation.lineOf(bar),
};
