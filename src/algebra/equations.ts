import { type Force, isMoment, type Load, loadsByBody, placeOf, shaftOf } from '../problem/force';
import type { Machine } from '../problem/machines';
import type { Place, Problem } from '../problem/model';
import type { Cable } from '../problem/studies';
import { partOf } from '../problem/table';
import { type Equations, type MachineEquations, sharesBefore } from './element';
import { combine, constant, constantIn, type Form, ZERO } from './form';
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

function reach(forces: readonly Force[], from: Place | undefined): number {
  const sizes = forces.flatMap((force) =>
    isMoment(force) || !force.at || !from
      ? []
      : [Math.hypot(force.at.x - from.x, force.at.y - from.y) + shaftOf(force)],
  );
  return Math.max(0, ...sizes);
}

const firstPlace = (forces: Problem['forces']): Place | undefined =>
  forces.find((force) => !isMoment(force) && force.at)?.at;

/** The size of what the file gives of a force, with a moment taken over `length`. */
export function givenSize(kinds: Equations, force: Force, length: number): number {
  const size = partOf(kinds.forces, force).load?.(force) ?? (typeof force.magnitude === 'number' ? force.magnitude : 0);
  return Math.abs(size) / (isMoment(force) ? length : 1);
}

function equationsOf(body: string, rigid: boolean, loads: readonly Load[], unknowns: Unknowns): Equation[] {
  const acting = loads.flatMap(({ force, sign }) => {
    const wrench = unknowns.wrenches.get(force.id);
    return wrench ? [{ x: wrench.x, y: wrench.y, moment: wrench.moment, at: placeOf({ force, sign }), sign }] : [];
  });
  const given = (form: Form): number => Math.abs(constantIn(form));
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

function tieSides({ id, ties, inputsFrom }: Machine, { tie }: MachineEquations, unknowns: Unknowns): void {
  const [tight, slack] = [ties?.tight, ties?.slack].map((name) => unknowns.wrenches.get(name ?? '')?.along);
  if (tight && slack && tie) unknowns.tie(id, tight, slack, tie(inputsFrom({})));
}

/** A cable has no moment at its third point, or else pulls on its left pin with a given level force. */
function cableEquation(
  { body, pins: [left, right], through, thrust = 0 }: Cable,
  loads: readonly Load[],
  unknowns: Unknowns,
  kinds: Equations,
): Equation {
  const { unitForce, wrenches } = unknowns;
  if (!through) {
    const sign = left.on === body ? 1 : -1;
    const form = combine([sign, wrenches.get(left.id)?.x ?? ZERO], [thrust / unitForce, constant(1)]);
    return { body, load: Math.abs(thrust) / unitForce, form };
  }
  const span = roundScale(right.at.x - left.at.x);
  const terms = loads.flatMap(({ force, sign }): [number, Form][] => {
    const [wrench, at = through] = [wrenches.get(force.id), placeOf({ force, sign })];
    const shares = force.span && sharesBefore(force.span[0].x, force.span[1].x, through.x);
    const spread = partOf(kinds.forces, force).integrated?.(force, through, shares);
    if (spread) return [[sign / span, constant(spread.moment / unitForce)]];
    if (!wrench || at.x >= through.x) return [];
    return [
      [(sign * (at.x - through.x)) / span, wrench.y],
      [(-sign * (at.y - through.y)) / span, wrench.x],
    ];
  });
  return { body, form: combine(...terms), load: 1 };
}

/** ΣFx = 0 and ΣFy = 0 for every body, and ΣM = 0 for every rigid one. */
export function equilibriumSystem(problem: Problem, kinds: Equations): System {
  const unitLength = roundScale(reach(problem.forces, firstPlace(problem.forces)));
  const largest = Math.max(0, ...problem.forces.map((force) => givenSize(kinds, force, unitLength)));
  const unknowns = new Unknowns(problem, kinds.forces, roundScale(largest), unitLength);
  for (const machine of problem.machines) tieSides(machine, partOf(kinds.machines, machine), unknowns);
  const loads = loadsByBody(problem);
  const unheld = problem.studies.flatMap(({ type, body }) => (type === 'resultant' ? [body] : []));
  const equations = [
    ...problem.bodies.flatMap(({ id, rigid }) =>
      unheld.includes(id) ? [] : equationsOf(id, rigid, loads.get(id) ?? [], unknowns),
    ),
    ...problem.studies.flatMap((study) =>
      study.type === 'cable' ? [cableEquation(study, loads.get(study.body) ?? [], unknowns, kinds)] : [],
    ),
    ...unknowns.ties.map(({ owner, form, load }) => ({ body: owner, form, load })),
  ];
  return { unknowns, equations };
}
