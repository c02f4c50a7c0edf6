import type { StateWord } from '../contract';
import { forceList, forceName, listOf, type Phrase, plainText, say, theBody } from '../text';
import { cordOf } from './cord';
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
  const cordsAt = (limit: 'idle' | 'full'): Set<string> =>
    new Set(problem.forces.filter(({ id }) => states.get(id)?.[limit]).map(({ cord }) => cord));
  const [slack, full] = [cordsAt('idle'), cordsAt('full')];
  const atLimit = (force: Force): Force => {
    if (force.vary) return states.has(force.id) ? force.vary({ states }) : force;
    if (full.has(force.cord) && force.ceiling && !isGiven(force))
      return { ...force, magnitude: force.ceiling, unknowns: 0, reached: { full: true } };
    return slack.has(force.cord) && hasLine(force) && !isGiven(force)
      ? { ...force, magnitude: 0, unknowns: 0, reached: { idle: true } }
      : force;
  };
  return { ...problem, forces: problem.forces.map(atLimit) };
}

function conductOf(force: Force, states: States, forces: Force[]): Conduct | undefined {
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
      return conduct ? [force.id, force.alias ?? []].flat().map((name) => [name, conduct.word]) : [];
    }),
  );

export const doAlike = (problem: Problem, one: States, other: States): boolean =>
  JSON.stringify(stateWords(problem, one)) === JSON.stringify(stateWords(problem, other));

/** Whether some reaction is free to take any value within a limit. */
export const hasFreedom = ({ forces }: Problem): boolean =>
  forces.some((force) => force.face || (sticks(force) && force.friction?.mu !== '?'));

/** The bodies that stay where they are: those that stick to the ground or to each other, and those that a stay holds. */
function bodiesHeld({ forces, question }: Problem, states: States): Set<string | undefined> {
  const held = new Set<string | undefined>([undefined]);
  const holding = forces.filter((force) => {
    const word = conductOf(force, states, forces)?.word;
    const isStay =
      force.cable &&
      !isGiven(force) &&
      force.id !== question?.of &&
      !force.strand?.cord.stops.some(({ wheel }) => wheel) &&
      !forces.some((other) => other !== force && other.cord === force.cord);
    return word ? word === 'sticks' : isStay || force.fastens === 'body';
  });
  for (let count = 0; count < held.size;) {
    count = held.size;
    for (const { on, by } of holding) if (held.has(on) || held.has(by)) held.add(on).add(by);
  }
  return held;
}

/** Which of a force's two bodies is the one that moves. */
export function moverOf(problem: Problem, states: States, { on, by }: Force): string {
  const held = by === undefined ? undefined : bodiesHeld(problem, states);
  return by !== undefined && held?.has(on) && !held.has(by) ? by : on;
}

/** What each rough or limiting part does, said of the body that moves. */
export const conductsOf = (problem: Problem, states: States): (Conduct & { force: Force; mover: string })[] =>
  problem.forces.flatMap((force) => {
    const conduct = conductOf(force, states, problem.forces);
    const mover = conduct?.does ? moverOf(problem, states, force) : force.on;
    return conduct
      ? [{ ...conduct, force, mover, does: (mover !== force.on && conduct.otherDoes) || conduct.does }]
      : [];
  });

/** "the belt slips on the small pulley, even at its greatest tension". */
function cordsRunning(
  { forces }: Problem,
  states: States,
  parts: (Conduct & { force: Force })[],
  would: boolean,
): Phrase[] {
  return [...new Set(forces.flatMap((force) => cordOf(force) ?? []))].flatMap((cord) => {
    const slipping = parts.flatMap(({ force: { wrap }, runs = [] }) => (wrap?.cord === cord ? [{ wrap, runs }] : []));
    const isFull = forces.some(({ id, strand }) => strand?.cord === cord && states.get(id)?.full);
    if (slipping.length === 0)
      return isFull ? [say`${cord.name} ${would ? 'would pass' : 'passes'} its greatest tension`] : [];
    const directed = slipping.filter(({ runs }) => runs.length);
    const [, another] = new Set(directed.map(({ runs }) => plainText(runs)));
    const runs = (!another && directed[0]?.runs) || [];
    const names = [...new Map(slipping.map(({ wrap }) => [plainText(wrap.name), wrap.name])).values()];
    const isAll = slipping.length === forces.filter(({ wrap }) => wrap?.cord === cord).length;
    const wheels = names.length > 4 ? `${isAll ? 'all ' : ''}${slipping.length} of its wraps` : listOf(names);
    return [
      say`${cord.name} ${would ? 'would slip' : 'slips'} on ${wheels}${runs}${isFull && !would ? ', even at its greatest tension' : ''}`,
    ];
  });
}

/** How the bodies give way: "it slides down", "the cabinet tips, and T goes slack"; or how they `would`. */
export function describeStates(problem: Problem, states: States, would = false): Phrase {
  const { bodies } = problem;
  const verb = (does: string): string => (would ? `would ${does.replace(/s\b/, '')}` : does);
  const parts = conductsOf(problem, states).filter(({ word }) => word !== 'sticks');
  const moving = parts.filter(({ does, force }) => does && !force.wrap);
  const ofBody = (id: string): Phrase[] => {
    const own = moving.filter(({ mover }) => mover === id);
    const [first, another] = own;
    if (!first) return [];
    const subject = bodies.length > 1 ? theBody(id) : 'it';
    const under = first.force.on === id ? first.force.by : first.force.on;
    if (!another) return [say`${subject} ${verb(first.does ?? '')}${under ? say` on ${theBody(under)}` : ''}`];
    // A body that does not turn moves as it does on the ground.
    const isRigid = bodies.some((body) => body.id === id && body.rigid);
    const onGround = own.find(({ force }) => force.by === undefined && (force.face || !isRigid));
    if (onGround && own.every(({ word }) => word === 'slips')) return [say`${subject} ${verb(onGround.does ?? '')}`];
    const doings = [...new Set(own.map(({ word }) => word))].map(
      (word) =>
        say`${verb(word)} at ${forceList(own.filter((part) => part.word === word).map(({ force }) => force.id))}`,
    );
    return [say`${subject} ${listOf(doings)}`];
  };
  const named = (some: Force[]): Phrase[] => [
    ...new Set(some.map((force) => cordOf(force)?.name ?? [forceName(force.id)])),
  ];
  const saying = (word: StateWord): Force[] =>
    parts.flatMap((part) => (part.word === word && !part.does ? [part.force] : []));

  const clauses = [
    ...bodies.flatMap(({ id }) => ofBody(id)),
    ...cordsRunning(problem, states, parts, would),
    ...named(saying('lifts')).map((name) => say`${name} ${verb('lifts off')}`),
    ...named(saying('slack')).map((name) => say`${name} ${would ? 'would go' : 'goes'} slack`),
  ];
  return clauses.length ? listOf(clauses) : [bodies.length > 1 ? 'they move' : 'it moves'];
}
