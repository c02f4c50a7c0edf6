import { type Force, hasLine, isMoment } from './force';
import type { Problem } from './model';

/** An unknown size along a known line, or an unknown couple. */
export const isAskable = (force: Force): boolean =>
  force.magnitude === '?' && force.unknowns === 1 && (!force.far || force.cable) && (hasLine(force) || isMoment(force));

export const askedForce = ({ question, forces }: Problem): Force | undefined =>
  question?.between ? undefined : forces.find(({ id }) => id === question?.of);

export const asking = (problem: Problem, { id, quantity }: Force): Problem => ({
  ...problem,
  question: { of: id, kind: quantity },
});

/** The problem with a size given to a force and the rest of its cord, and nothing asked. */
export function withSize(problem: Problem, { cord }: Force, magnitude: number): Problem {
  const sized = (force: Force): Force => ({
    ...force,
    magnitude,
    angle: force.magnitude === 'least' ? 0 : force.angle,
    unknowns: Number(force.magnitude === '?' && !hasLine(force) && !isMoment(force)),
  });
  const forces = problem.forces.map((force) => (force.cord === cord ? sized(force) : force));
  return { ...problem, forces, question: undefined };
}

/** The param whose value is worked out and not given: by `find`, or as the question. */
export const soughtIn = ({ find, question }: Problem): string | undefined =>
  find?.param ?? (question?.between && question.of);

/** The unknown that drives the problem: the one asked, or else the last load or couple to be found that is not a cord between bodies. */
export function effortOf(problem: Problem): Force | undefined {
  const [{ forces, machines }, asked] = [problem, askedForce(problem)];
  if (asked) return asked;
  const sought = forces.filter(
    (force) => force.magnitude === 'least' || (force.magnitude === '?' && (isMoment(force) || hasLine(force))),
  );
  const candidates = sought.filter(({ strand }) => !strand);
  const isTied = ({ id }: Force): boolean => machines.some(({ ties }) => ties?.tight === id || ties?.slack === id);
  const isCorded = (force: Force): boolean => forces.some((other) => other !== force && other.cord === force.cord);
  return (
    candidates.findLast((force) => force.by === undefined && !isCorded(force) && !isTied(force)) ??
    candidates.findLast((force) => force.by === undefined && isTied(force)) ??
    sought.findLast(({ strand, role }) => strand && role === 'load') ??
    candidates.find((force) => force.cord === force.id)
  );
}
