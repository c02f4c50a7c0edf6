import type { StateWord } from '../contract';
import { forceList, forceName, listOf, type Phrase, say, theBody } from '../text';
import { type Conduct, type Force, hasLine, isGiven, type Reached, type States, sticks } from './force';
import type { Problem } from './model';

// What the parts of a problem do at a limit of rest, and how that is said.

/** A limit on each side of a force leaves it no room but zero. */
export function together(one: Reached = {}, other: Reached = {}): Reached {
  const clashes = (key: 'sense' | 'end'): boolean => Number(one[key]) * Number(other[key]) < 0;
  return one.idle || other.idle || clashes('sense') || clashes('end') ? { idle: true } : { ...one, ...other };
}

/** The problem with its forces at these limits. A slack cord is slack in every strand. */
export function withStates(problem: Problem, states: States): Problem {
  const slack = new Set(problem.forces.filter(({ id }) => states.get(id)?.idle).map(({ cord }) => cord));
  const atLimit = (force: Force): Force => {
    if (force.vary) return states.has(force.id) ? force.vary({ states }) : force;
    return slack.has(force.cord) && hasLine(force) && !isGiven(force)
      ? { ...force, magnitude: 0, unknowns: 0, reached: { idle: true } }
      : force;
  };
  return { ...problem, forces: problem.forces.map(atLimit) };
}

export function conductOf(force: Force, states: States, forces = [force]): Conduct | undefined {
  if (force.conduct) return force.conduct(states.get(force.id) ?? {});
  const isSlack =
    force.cable &&
    (!isGiven(force) || force.reached) &&
    forces.some(({ id, cord }) => cord === force.cord && states.get(id)?.idle);
  return isSlack ? { word: 'slack' } : undefined;
}

export const stateWords = ({ forces }: Problem, states: States): Record<string, StateWord> =>
  Object.fromEntries(
    forces.flatMap((force) => {
      const conduct = conductOf(force, states, forces);
      return conduct ? [[force.id, conduct.word]] : [];
    }),
  );

export const doAlike = (problem: Problem, one: States, other: States): boolean =>
  JSON.stringify(stateWords(problem, one)) === JSON.stringify(stateWords(problem, other));

/** Whether some reaction is free to take any value within a limit. */
export const hasFreedom = ({ forces }: Problem): boolean =>
  forces.some((force) => force.face || (sticks(force) && force.friction?.mu !== '?'));

/** How the bodies give way: "it slides down", "the cabinet tips, and T goes slack"; or how they `would`. */
export function describeStates({ forces, bodies }: Problem, states: States, would = false): Phrase {
  const verb = (does: string): string => (would ? `would ${does.replace(/s\b/, '')}` : does);
  const parts = forces.flatMap((force) => {
    const conduct = conductOf(force, states, forces);
    return conduct && conduct.word !== 'sticks' ? [{ force, ...conduct }] : [];
  });
  const moving = parts.filter(({ does }) => does);
  const ofBody = (id: string): Phrase[] => {
    const own = moving.filter(({ force }) => force.on === id);
    const [first, another] = own;
    if (!first) return [];
    const subject = bodies.length > 1 ? theBody(id) : 'it';
    if (!another)
      return [say`${subject} ${verb(first.does ?? '')}${first.force.by ? say` on ${theBody(first.force.by)}` : ''}`];
    const doings = [...new Set(own.map(({ word }) => word))].map(
      (word) =>
        say`${verb(word)} at ${forceList(own.filter((part) => part.word === word).map(({ force }) => force.id))}`,
    );
    return [say`${subject} ${listOf(doings)}`];
  };
  const letGo = parts
    .filter(({ does }) => !does)
    .map(
      ({ force, word }) =>
        say`${forceName(force.id)} ${word === 'slack' ? (would ? 'would go slack' : 'goes slack') : verb('lifts off')}`,
    );
  const clauses = [...bodies.flatMap(({ id }) => ofBody(id)), ...letGo];
  return clauses.length ? listOf(clauses) : [bodies.length > 1 ? 'they move' : 'it moves'];
}
