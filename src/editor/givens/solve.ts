import {
  angleOf,
  cross,
  distance,
  dot,
  midpoint,
  RADIANS,
  type SpaceVec,
  step,
  sub,
  turnBetween,
  unit,
  vec,
} from '../../../geometry/vec';
import { extendBasis, inner, plus, solveSquare, type Vector } from '../../algebra/dense';
import type { KeyPoint } from '../../figure/dimensions/landmarks';
import type { Measure, Plan } from '../../figure/dimensions/plan';
import type { Layout } from '../../figure/space/layout';
import { present } from '../../text';

// Where the dimensioned points go when one dimension changes and the rest keep their values.

export type Places = (point: KeyPoint) => SpaceVec;
/** By what length some places miss it, when the change has gone this share of its way. */
type Rule = (at: Places, share: number) => number;

const AXES = [vec(1, 0), vec(0, 1)];
/** A linkage is led there in stages, so that it does not snap through to its other way of closing. */
const [STAGES, ROUNDS] = [8, 12];

function measured(measure: Measure, wanted = measure.value): Rule {
  const [from, to] = measure.ends;
  return (at, share) => {
    const [span, value] = [sub(at(to), at(from)), measure.value + share * (wanted - measure.value)];
    if (measure.kind === 'length')
      return (measure.aligned ? distance(at(from), at(to)) : dot(span, measure.along)) - value;
    const miss = turnBetween(measure.from + Math.sign(measure.sweep) * value, angleOf(span));
    return miss * RADIANS * distance(from.at, to.at);
  };
}

/** A disc is not stretched, so what is on its rim keeps its place beside the centre. */
function rimRules(points: KeyPoint[], { figures, unit: size }: Layout): Rule[] {
  return [...figures.values()].flatMap(({ body, form, centre }) => {
    const isAt = (radius: number): KeyPoint[] =>
      points.filter(({ at, bodies }) => bodies.has(body.id) && Math.abs(distance(at, centre) - radius) < 1e-6 * size);
    const [first, ...others] = form.kind === 'disc' ? [...isAt(0), ...isAt(form.radius)] : [];
    if (!first) return [];
    return others.flatMap((point) =>
      AXES.map(
        (axis): Rule =>
          (at) =>
            dot(sub(sub(at(point), at(first)), sub(point.at, first.at)), axis),
      ),
    );
  });
}

function rulesOf({ points, measures, seen }: Plan, layout: Layout, changed: Measure, wanted: number): Rule[] {
  const [anchor] = changed.ends;
  return [
    measured(changed, wanted),
    ...AXES.map(
      (axis): Rule =>
        (at) =>
          dot(sub(at(anchor), anchor.at), axis),
    ),
    ...seen.flatMap(([[first, point], , last]): Rule[] =>
      last ? [(at) => cross(unit(sub(at(last), at(first))), sub(at(point), at(first)))] : [],
    ),
    ...rimRules(points, layout),
    ...seen.flatMap(([[first, point], across, last]): Rule[] =>
      last ? [] : [(at) => dot(sub(at(point), at(first)), across)],
    ),
    ...measures.filter((measure) => measure !== changed).map((measure) => measured(measure)),
    ...points.flatMap((point) =>
      (point.halves ?? []).map(
        ([from, to]): Rule =>
          (at) =>
            dot(sub(at(point), midpoint(at(from), at(to))), unit(sub(at(to), at(from)))),
      ),
    ),
  ];
}

/** The changed dimension's first end stays. Nothing, if the other dimensions cannot be kept. */
export function placesWith(plan: Plan, layout: Layout, changed: Measure, wanted: number): Places | undefined {
  const [{ points }, nudge] = [plan, 1e-6 * layout.unit];
  const index = new Map(points.map((point, i) => [point, 2 * i]));
  const placesAt =
    (moves: Vector): Places =>
    (point) => {
      const i = present(index.get(point), 'a dimensioned point');
      return step(point.at, vec(Number(moves[i]), Number(moves[i + 1])), 1);
    };
  const slopeOf = (rule: Rule, moves: Vector): Vector =>
    moves.map((move, i) => {
      const [back = 0, ahead = 0] = [-nudge, nudge].map((by) => rule(placesAt(moves.with(i, move + by)), 0));
      return (ahead - back) / (2 * nudge);
    });
  let moves: Vector = points.flatMap(() => [0, 0]);
  let basis: Vector[] = [];
  // A rule that the earlier ones settle already gives way to them.
  const rules = rulesOf(plan, layout, changed, wanted).filter((rule) => {
    const count = basis.length;
    basis = extendBasis(basis, [slopeOf(rule, moves)], 1e-3);
    return basis.length > count;
  });
  const tolerance = 1e-12 * Math.max(wanted, ...points.map(({ at }) => Math.hypot(at.x, at.y)));
  for (let stage = 1; stage <= STAGES; stage++) {
    for (let round = 0; ; round++) {
      const misses = rules.map((rule) => rule(placesAt(moves), stage / STAGES));
      if (misses.every((miss) => Math.abs(miss) <= tolerance)) break;
      const slopes = rules.map((rule) => slopeOf(rule, moves));
      // Of all the moves that would do, this is the least.
      const shares = solveSquare(
        slopes.map((row, i) => [...slopes.map((other) => inner(row, other)), Number(misses[i])]),
      );
      if (!shares || round === ROUNDS) return undefined;
      moves = slopes.reduce((next, row, i) => plus(next, -Number(shares[i]), row), moves);
    }
  }
  return placesAt(moves);
}
