import { SPURIOUS_ROOT } from '../../algebra/breaches';
import type { ForceEquations } from '../../algebra/element';
import type { Notation, OwnTerm } from '../../algebra/terms';
import type { Unknowns, Wrench } from '../../algebra/unknowns';
import { type Force, hasLine } from '../../problem/force';

function wrench(force: Force, unknowns: Unknowns): Wrench {
  if (hasLine(force)) return unknowns.pull(force);
  const [{ id, magnitude }, free] = [force, unknowns.free(force)];
  if (magnitude === 'least') unknowns.least = free;
  else if (magnitude !== '?' || unknowns.strands(force).length > 1) {
    const size = unknowns.tension(force);
    unknowns.norms.push({ id, parts: [free.x, free.y], length: size });
    unknowns.bounds.push({ id, breach: SPURIOUS_ROOT, form: size });
  }
  return free;
}

function terms(force: Force, notation: Notation): OwnTerm[] {
  if (hasLine(force)) return [notation.pull(force)];
  const corded = notation.problem.forces.some((other) => other !== force && other.cord === force.cord);
  if (force.magnitude === '?' && !corded) return notation.components(force);
  return [notation.along(force, `${force.id}.angle`, force.magnitude === 'least' ? 'both' : 'angle')];
}

function definitions(force: Force, notation: Notation): string[] {
  const { forces, machines } = notation.problem;
  const equals = (id: string | undefined, factor = ''): string[] =>
    forces
      .filter((other) => other.id === id && other !== force)
      .map((other) => `${notation.symbol(force)} = ${notation.symbol(other)}${factor}`);
  return [
    ...machines.flatMap(({ ties }) => (ties?.tight === force.id ? equals(ties.slack, '\\,e^{μβ}') : [])),
    ...equals(force.cord),
    ...(hasLine(force) ? notation.lineOf(force) : []),
  ];
}

export const forceEquations: ForceEquations = { wrench, terms, definitions };
