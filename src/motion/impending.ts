import { type Motion, mobilityOf, partWithin, plus, workAlong } from '../../geometry/motions';
import { cross, direction, leftOf, ORIGIN, type SpaceVec, step, sub, type Vec, vec } from '../../geometry/vec';
import type { Scene } from '../figure/scene';
import { layoutOf } from '../figure/space/layout';
import { type Force, hasSurface, type Reached, type States } from '../problem/force';
import { effortOf } from '../problem/question';
import { type Giving, Restraints } from './restraints';

/** How a body begins to move. Its spin is in radians, counter-clockwise. */
export interface Velocity {
  centre: SpaceVec;
  drift: Vec;
  spin: number;
}

/** The motion that is about to happen, to no scale. */
export interface Impending {
  bodies: ReadonlyMap<string, Velocity>;
  /** How fast each strand runs along its cord's path. */
  runs: ReadonlyMap<string, number>;
  givings: Giving[];
  states: States;
}

const STILL = 1e-7;
const [MOST_BODIES, MOST_WAYS, MOST_EFFORTS] = [60, 200, 12];

export const velocityAt = (body: Velocity | undefined, at: SpaceVec): Vec =>
  body ? step(body.drift, leftOf(sub(at, body.centre)), body.spin) : ORIGIN;

/** Where the least μ is sought, the slip is against the friction that was found. */
function senseFound({ results, drawing }: Scene, force: Force): Reached {
  const { id, friction, face } = force;
  if (friction?.mu !== '?' || friction.sense || face) return {};
  const angle = results[`${id}.angle`] ?? Number.NaN;
  const resisting = hasSurface(force) ? cross(direction(force.normal), direction(angle)) : drawing?.moments?.get(id);
  return resisting && Math.abs(resisting) > STILL ? { sense: -Math.sign(resisting) } : {};
}

/** A motion that gives way wherever it can, and moves nothing that it need not. */
function motionWith({ velocities, held, stays }: Restraints, givings: Giving[], freed: string[]): Motion {
  const fast = [...held, ...[...stays].flatMap(([cord, speed]) => (freed.includes(cord) ? [] : [speed]))];
  const { free = [], ways = [] } =
    mobilityOf(
      velocities.size,
      [
        ...fast.map((work) => ({ work, oneWay: false })),
        ...givings.map(({ speed }) => ({ work: speed, oneWay: true })),
      ],
      MOST_WAYS,
    ) ?? {};
  const still: Motion = Array.from(velocities, () => 0);
  return ways
    .map((way) => plus(way, -1, partWithin(free, way)))
    .reduce((total, needed) => plus(total, 1 / (Math.hypot(...needed) || 1), needed), still);
}

/** Nothing, unless something is about to slip or tip, and the joints let it. */
export function impendingIn(scene: Scene): Impending | undefined {
  const { problem, drawing, motion: judged } = scene;
  // A motion that is stated, but that no forces can bring about, is not about to happen.
  if (!judged && (drawing ? drawing.failure : Object.keys(scene.results).length === 0)) return undefined;
  const states = new Map(
    problem.forces.map((force) => [
      force.id,
      { ...senseFound(scene, force), ...force.reached, ...judged?.get(force.id) },
    ]),
  );
  if (problem.bodies.length > MOST_BODIES) return undefined;
  const restraints = new Restraints(problem, states);
  // The slip of a smooth surface changes no force, so a file may have it either way.
  const rough = restraints.givings.filter(({ how, force }) => how !== 'slides' || force.friction?.mu);
  const givings = rough.length ? rough : restraints.givings;
  if (givings.length === 0) return undefined;

  const [cords, effort] = [[...restraints.stays.keys()], effortOf(problem)];
  const isEffort = (cord: string): boolean => cord === effort?.cord || cord.startsWith(`${effort?.id} `);
  const choices = [cords.filter(isEffort), ...cords.slice(0, MOST_EFFORTS).map((cord) => [cord]), cords];
  let best: { motion: Motion; moving: Giving[] } = { motion: [], moving: [] };
  const countOf = (some: Giving[]): number => some.filter(({ how }) => how !== 'parts').length;
  for (const freed of choices) {
    const motion = motionWith(restraints, givings, freed);
    const moving = givings.filter(({ speed }) => workAlong({ work: speed }, motion) > STILL);
    if (countOf(moving) > countOf(best.moving) || !best.moving.length) best = { motion, moving };
    if (best.moving.length && countOf(best.moving) === countOf(givings)) break;
  }
  if (best.moving.length === 0) return undefined;

  const [{ figures, unit }, { motion }] = [layoutOf(problem), best];
  const of = (name: string): number => motion[restraints.velocities.get(name) ?? -1] ?? 0;
  const bodies = [...figures].map(([id, { centre }]): [string, Velocity] => [
    id,
    { centre, drift: vec(of(`x ${id}`), of(`y ${id}`)), spin: of(`spin ${id}`) / unit },
  ]);
  const runs = problem.forces.flatMap(({ id, strand }): [string, number][] => (strand ? [[id, of(`run ${id}`)]] : []));
  return { bodies: new Map(bodies), runs: new Map(runs), givings: best.moving, states };
}
