import { tensionRatio } from '../elements/belt/equations';
import type { Machine } from '../problem/machines';
import { type Load, loadsByBody, type Place, type Problem, spreadOf } from '../problem/model';
import type { Cable } from '../problem/studies';
import { combine, constant, type Form, ONE, ZERO } from './form';
import { integrated, sharesBefore } from './spread';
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
    if (force.type === 'force' && force.spread)
      return (
        Math.max(...force.spread.intensity.map(Math.abs)) *
        reach([{ ...force, at: force.spread.from }], force.spread.to)
      );
    return force.type === 'force' && typeof force.magnitude === 'number' ? Math.abs(force.magnitude) : 0;
  });
  return Math.max(0, ...sizes);
}

function equationsOf(body: string, rigid: boolean, loads: readonly Load[], unknowns: Unknowns): Equation[] {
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

/** A cable has no moment at its third point, or else pulls on its left pin with a given level force. */
function cableEquation(
  { body, pins: [left, right], through, thrust = 0 }: Cable,
  loads: readonly Load[],
  unknowns: Unknowns,
): Equation {
  const { unitForce, wrenches } = unknowns;
  if (!through) {
    const sign = left.on === body ? 1 : -1;
    return {
      body,
      load: Math.abs(thrust) / unitForce,
      form: combine([sign, wrenches.get(left.id)?.x ?? ZERO], [thrust / unitForce, constant(1)]),
    };
  }
  const span = roundScale(right.at.x - left.at.x);
  const terms = loads.flatMap(({ force, sign }): [number, Form][] => {
    const [spread, wrench, at = through] = [spreadOf(force), wrenches.get(force.id), force.at];
    if (spread && force.type === 'force') {
      const { moment } = integrated(
        Number(force.angle),
        spread,
        through,
        sharesBefore(spread.from.x, spread.to.x, through.x),
      );
      return [[sign / span, constant(moment / unitForce)]];
    }
    if (!wrench || at.x >= through.x) return [];
    return [
      [(sign * (at.x - through.x)) / span, wrench.y],
      [(-sign * (at.y - through.y)) / span, wrench.x],
    ];
  });
  return { body, form: combine(...terms), load: 1 };
}

/** ΣFx = 0 and ΣFy = 0 for every body, and ΣM = 0 for every rigid one. */
export function equilibriumSystem(problem: Problem): System {
  const unitLength = roundScale(reach(problem.forces, firstPlace(problem.forces)));
  const unknowns = new Unknowns(problem, roundScale(largestLoad(problem, unitLength)), unitLength);
  const loads = loadsByBody(problem);
  const unheld = problem.studies.flatMap(({ type, body }) => (type === 'resultant' ? [body] : []));
  const equations = [
    ...problem.bodies.flatMap(({ id, rigid }) =>
      unheld.includes(id) ? [] : equationsOf(id, rigid, loads.get(id) ?? [], unknowns),
    ),
    ...problem.studies.flatMap((study) =>
      study.type === 'cable' ? [cableEquation(study, loads.get(study.body) ?? [], unknowns)] : [],
    ),
  ];
  return {
    unknowns,
    equations: [...equations, ...problem.machines.flatMap((machine) => beltEquation(machine, unknowns))],
  };
}
