import { type Force, hasLine, hasSurface, type Load, placeOf, rubs } from '../problem/force';
import type { Problem, Results } from '../problem/model';
import type { Equations } from './element';
import { Notation, type Term } from './terms';
import { cos, sin } from './trig';

// A problem's terms at any value of its unknown param. A surface is a normal force and a friction, as in a book.

/** It is `times` the unknown of its key: friction at its limit is μ times the normal force. */
export type ScaledTerm = Term & { times: number };

/** The answer's results, with what the problem states put in their place. */
export function notationAt(problem: Problem, results: Results, kinds: Equations): Notation {
  const stated = { ...results };
  for (const force of problem.forces) {
    if (hasLine(force)) stated[`${force.id}.angle`] = force.angle;
    if (typeof force.magnitude === 'number' && force.cord === force.id) stated[force.id] = force.magnitude;
  }
  return new Notation(problem, stated, kinds.forces);
}

/** `solved` is the same force at the answer, which settles the way that each part points. */
export function scaledTerms(notation: Notation, load: Load, solved: Force): ScaledTerm[] {
  const { force, sign } = load;
  if (!hasSurface(force) || !hasSurface(solved) || !force.friction?.mu || force.reached?.idle)
    return notation.termsOf(load).map((term) => {
      const turned = hasSurface(force) && hasSurface(solved) ? force.normal - solved.normal : 0;
      return { ...term, angle: term.angle + turned, times: 1 };
    });
  const lean = notation.result(force, 'angle') - solved.normal;
  const part = (name: string, turn: number): ScaledTerm => ({
    force,
    sign,
    at: placeOf(load) ?? { x: 0, y: 0 },
    key: `${force.id}.${name}`,
    symbol: notation.companion(name, force),
    value: notation.result(force, name),
    angle: force.normal + turn,
    seeks: 'size',
    times: 1,
  });
  const [normal, friction] = [part('N', cos(lean) < 0 ? 180 : 0), part('F', sin(lean) < 0 ? -90 : 90)];
  const { mu, sense } = force.friction;
  return [
    normal,
    rubs(force) && mu !== '?'
      ? { ...friction, angle: force.normal - 90 * sense, key: normal.key, times: mu }
      : friction,
  ];
}

/** Whether the terms tell the whole of how a force differs between two values of the param. */
export function isFollowed(one: Force, other: Force | undefined): boolean {
  if (hasSurface(one)) return one.id === other?.id && one.friction?.sense === other.friction?.sense;
  const rest = (force?: Force): string =>
    JSON.stringify({ ...force, at: 0, far: 0, strand: 0, wrap: 0, angle: 0, magnitude: 0 });
  return one.span || (one.far && !one.strand)
    ? JSON.stringify(one) === JSON.stringify(other)
    : rest(one) === rest(other);
}
