import { tensionRatio } from '../machines/belt/formula';
import type { Machine } from '../problem/machines';
import { type Load, loadsByBody, type Place, type Problem } from '../problem/model';
import { combine, type Form, ONE } from './form';
import { Unknowns } from './unknowns';

/** `form` = 0. `load` is the size of the given loads in it, against which its constant term is judged. */
export interface Equation {
  body: string;
  form: Form;
  load: number;
}

export interface System {
  unknowns: Unknowns;
  equations: Equation[];
}

/** A power of two, so that dividing by it loses nothing. */
const roundScale = (size: number): number => (size > 0 ? 2 ** Math.round(Math.log2(size)) : 1);

function reach(forces: Problem['forces'], from: Place | undefined): number {
  const sizes = forces.flatMap((force) => {
    if (force.type === 'couple' || !force.at || !from) return [];
    const radius = force.type === 'pin' ? (force.friction?.radius ?? 0) : 0;
    return [Math.hypot(force.at.x - from.x, force.at.y - from.y) + radius];
  });
  return Math.max(0, ...sizes);
}

const firstPlace = (forces: Problem['forces']): Place | undefined =>
  forces.find((force) => force.type !== 'couple' && force.at)?.at;

function largestLoad({ forces }: Problem, unitLength: number): number {
  const sizes = forces.map((force) => {
    if (force.type === 'couple' && force.moment !== '?') return Math.abs(force.moment) / unitLength;
    return force.type === 'force' && typeof force.magnitude === 'number' ? Math.abs(force.magnitude) : 0;
  });
  return Math.max(0, ...sizes);
}

function equationsOf(body: string, rigid: boolean, loads: Load[], unknowns: Unknowns): Equation[] {
  const acting = loads.flatMap(({ force, sign }) => {
    const wrench = unknowns.wrenches.get(force.id);
    return wrench ? [{ ...wrench, at: force.at, sign }] : [];
  });
  const given = (form: Form): number => Math.abs(form.get(ONE) ?? 0);
  const load = Math.max(0, ...acting.flatMap(({ x, y }) => [given(x), given(y)]));
  const sums = (['x', 'y'] as const).map((axis) => ({
    body,
    load,
    form: combine(...acting.map((wrench) => [wrench.sign, wrench[axis]] as const)),
  }));
  if (!rigid) return sums;

  const forces = loads.map(({ force }) => force);
  const about = firstPlace(forces) ?? { x: 0, y: 0 };
  const span = roundScale(reach(forces, about) || unknowns.unitLength);
  const perSpan = unknowns.unitLength / span;
  const terms = acting.flatMap(({ x, y, moment, sign, at = about }) => [
    [(sign * (at.x - about.x)) / span, y] as const,
    [(-sign * (at.y - about.y)) / span, x] as const,
    [sign * perSpan, moment] as const,
  ]);
  const couples = acting.map(({ moment }) => given(moment) * perSpan);
  return [...sums, { body, form: combine(...terms), load: Math.max(load, ...couples) }];
}

function beltEquation({ id, ties, inputsFrom }: Machine, unknowns: Unknowns): Equation[] {
  const [tight, slack] = [ties?.tight, ties?.slack].map((name) => unknowns.wrenches.get(name ?? '')?.along);
  if (!tight || !slack) return [];
  const share = 1 / tensionRatio(inputsFrom({}));
  // Scaled so that the tight side is not taken for rounding error, however many turns there are.
  const [ofTight, ofSlack] = share > 1e-6 ? [share, 1] : [1e-6, 1e-6 / share];
  const load = Math.max(ofTight * Math.abs(tight.get(ONE) ?? 0), ofSlack * Math.abs(slack.get(ONE) ?? 0));
  return [{ body: id, load, form: combine([ofTight, tight], [-ofSlack, slack]) }];
}

/** ΣFx = 0 and ΣFy = 0 for every body, and ΣM = 0 for every rigid one. */
export function equilibriumSystem(problem: Problem): System {
  const unitLength = roundScale(reach(problem.forces, firstPlace(problem.forces)));
  const unknowns = new Unknowns(problem, roundScale(largestLoad(problem, unitLength)), unitLength);
  const loads = loadsByBody(problem);
  const equations = problem.bodies.flatMap(({ id, rigid }) => equationsOf(id, rigid, loads.get(id) ?? [], unknowns));
  return {
    unknowns,
    equations: [...equations, ...problem.machines.flatMap((machine) => beltEquation(machine, unknowns))],
  };
}
