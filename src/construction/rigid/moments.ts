import { foot, lineAlong, meet, offsetFrom } from '../../../geometry/line';
import { add, cross, distance, type SpaceVec, sub } from '../../../geometry/vec';
import { lineBasis } from '../../problem/basis';
import { isWeight, type Load } from '../../problem/force';
import { type Basis, capitalised, forceList, forceName, listOf, type Phrase, say } from '../../text';
import { tolerates } from '../closures/close-lines';
import type { Branches, Draft } from '../draft/draft';
import { CLOSES, NEGLIGIBLE, snapped } from '../draft/findings';
import { type FreeBody, idsOf, type Known, loadScale } from '../draft/free-body';
import { pointAt, segment, tangentLine } from '../draft/shapes';
import { inSpace, type Mark } from '../draft/steps';
import { amount, coupleAmount } from '../draft/words';
import { actionLine, lineOf } from './action-lines';
import { coupleOn, isOnPage } from './funicular';
import { resultantOf } from './resultant';

// What is left for a rigid body whose polygon has closed: its forces may still make a couple.

interface Leftover {
  moment: number;
  /** How it was measured. */
  text: Phrase;
  marks: Mark[];
}

function showTangent(draft: Draft, body: FreeBody, load: Known): void {
  const { circle } = draft.element(load.force);
  if (draft.trial || !circle || draft.introduced.has(load.force.id)) return;
  circle.introduce(draft, body);
  const [{ centre }, pins] = [circle, [load.force.id]];
  const taken = tangentLine({ pins, flips: [], centre }, lineOf(load));
  const twin = tangentLine({ pins, flips: pins, centre }, lineAlong(sub(centre, sub(load.at, centre)), load.vector));
  draft.on(body.ids, 'Friction circle').record(() => ({
    text: say`Draw the line of ${forceName(load.force.id)}, parallel to its side of the polygon and touching the friction circle.`,
    reason: circle.whySide(load.sign, lineOf(load)),
    marks: [taken, twin].map((line) => inSpace(body.home, line, load.force.id)),
    aimed: [load.force.id],
  }));
}

/** The last force and the resultant of the others are equal and opposite: a couple, whose arm can be measured. */
function byArm(draft: Draft, body: FreeBody, last: Known): Leftover {
  const others = { ...body, known: body.known.filter((load) => load !== last) };
  const rest = resultantOf(draft, others);
  if (typeof rest === 'number') return { moment: rest, text: [], marks: [] };
  const end = foot(lineOf(rest), last.at);
  const arm = snapped(Math.abs(offsetFrom(lineOf(rest), last.at)), body.extent);
  const label = amount(draft, arm, 'length');
  // A pin whose friction is sought acts along the line of the rest. A built-in end stays put, and takes a couple.
  const isShifted = last.force === body.unknownCouples[0]?.force && last.force.fastens !== 'body';
  // A lone load that was in line has been measured already, when its couple moved it.
  const wasInLine = (load: Known): boolean => Math.abs(offsetFrom(lineOf(load), last.at)) <= NEGLIGIBLE * body.extent;
  return {
    moment: cross(sub(end, last.at), rest.vector),
    text: say`${forceName(last.force.id)} and ${rest.name} are equal and opposite, ${label} apart.`,
    marks: [
      actionLine(body, lineOf(rest), [end], rest.force),
      actionLine(body, lineOf(isShifted ? rest : last), [], last.force.id),
      ...(coupleOn(body) && others.known.every(wasInLine)
        ? []
        : [inSpace(body.home, segment('measure', last.at, end, label))]),
    ],
  };
}

/** The givens settle the arm of a force that has a stated line. */
const armBasis = ({ force }: Known): Basis => (lineBasis(force) === 'found' || force.face ? 'found' : 'layout');

/** Each force's arm, measured square to its line from one point. */
function byArms(draft: Draft, body: FreeBody, pivot: Known | undefined): Leftover {
  const about = pivot?.at ?? body.middle;
  const levers = body.known
    .map((load) => ({ load, end: foot(lineOf(load), about) }))
    .filter(({ load, end }) => load !== pivot && distance(end, about) > NEGLIGIBLE * body.extent)
    .map((lever) => ({ ...lever, label: amount(draft, distance(lever.end, about), 'length', armBasis(lever.load)) }));
  // The figure gives a wheel's radius already.
  const isRadius = ({ force }: Known, end: SpaceVec): boolean =>
    !!force.strand &&
    draft.setting.problem.forces.some(
      ({ wrap }) =>
        wrap && Math.abs(wrap.radius - distance(end, about)) + distance(wrap.centre, about) <= NEGLIGIBLE * body.extent,
    );
  const arms = levers.map(({ load, label }) => say`${label} for ${forceName(load.force.id)}`);
  return {
    moment: levers.reduce((total, { load, end }) => total + cross(sub(end, about), load.vector), coupleOn(body)),
    text: arms.length
      ? say`From ${pivot ? forceName(pivot.force.id) : 'any point'}, measure each force’s arm: ${listOf(arms)}.`
      : [],
    marks: levers.flatMap(({ load, end, label }) => [
      actionLine(body, lineOf(load), [end], load.force.id),
      inSpace(body.home, segment('measure', about, end, isRadius(load, end) ? undefined : label)),
    ]),
  };
}

function leftoverOf(draft: Draft, body: FreeBody): Leftover {
  // Every trial has to take moments about the same point, whichever of its forces happen to be zero.
  if (draft.trial) return byArms(draft, body, undefined);
  const own = body.known.find(({ force }) => force === body.unknownCouples[0]?.force);
  const last = body.known.at(-1);
  if (last && body.known.length === 2) return byArm(draft, body, own ?? last);
  const pivot = body.known.findLast(({ force }) => force.fastens) ?? body.known.find(({ force }) => isWeight(force));
  return byArms(draft, body, own ?? pivot);
}

/** A reaction on a face lies on the line of the other forces together, which is quickly drawn if they are one or two. */
function isSeated(draft: Draft, body: FreeBody, { force }: Load): boolean {
  const { seat } = draft.element(force);
  const others = body.known.filter((load) => load.force !== force);
  const [first, second, third] = others;
  if (!seat || draft.trial || !first || third || body.couples.length || others.length === body.known.length)
    return false;
  if (!second) return seat(draft, body, { ...first, name: [forceName(first.force.id)] }, []);
  const at = meet(lineOf(first), lineOf(second));
  if (!isOnPage(body, at)) return false;
  const name = say`the resultant of ${forceList(idsOf(others))}, which passes through the point where they meet,`;
  const marks = [
    ...others.map((load) => actionLine(body, lineOf(load), [at], load.force.id)),
    inSpace(body.home, pointAt(at)),
  ];
  return seat(draft, body, { at, vector: add(first.vector, second.vector), name }, marks);
}

export function balanceMoments(before: Draft, body: FreeBody): Branches {
  const [sought, another] = body.unknownCouples;
  if (body.unknowns.length || another) return undefined;
  const draft = before.fork();
  for (const load of body.known) showTangent(draft, body, load);
  draft.finished.add(body.key);
  if (sought && isSeated(draft, body, sought)) return [draft];
  // A body that only confirms what is known needs no drawing, unless it fails to.
  if (!sought) {
    const gap = leftoverOf(Object.assign(draft.fork(), { silent: true }), body).moment / body.extent;
    const worthDrawing = !draft.silent && Math.abs(gap) > CLOSES * loadScale(body);
    if (!worthDrawing && tolerates(draft, body, gap)) return [draft];
  }

  const { text, marks, ...leftover } = leftoverOf(draft, body);
  const moment = snapped(leftover.moment, loadScale(body) * body.extent);
  const step = { marks, bodies: body.ids, method: 'The arm of a couple' };
  const couple = say`${text} That leaves a couple of ${coupleAmount(draft, moment)}.`;
  if (!sought) {
    if (tolerates(draft, body, moment / body.extent)) {
      const reason = say`The couple shows how far the assumed value is from the true one.`;
      draft.record(() => ({ ...step, text: couple, reason }));
      return [draft];
    }
    const about = [...idsOf([...body.known, ...body.couples]), ...body.ids];
    const hangs = body.couples.length === 0 && body.known.every(({ force }) => force.role === 'load');
    const isPulley = hangs && draft.setting.problem.forces.some(({ wrap }) => wrap?.body === body.home);
    const turns = isPulley
      ? say`${capitalised(body.name)} would roll along its cord, as the two strands would have to pull unequally. Move it to where they lean alike.`
      : say`${capitalised(body.name)} would turn: ${forceList(idsOf([...body.known, ...body.couples]))} leave a couple of ${coupleAmount(draft, moment)}. Add a support or a couple, or move a load.`;
    const reason = say`${text} A closed polygon is not enough: the moments must cancel too.`;
    return [draft.fail({ code: 'turns', about, text: turns }, { ...step, reason })];
  }
  const { force, sign } = sought;
  draft.moments.set(force.id, -sign * moment + 0);
  draft.element(force).momentFound?.(draft, body, { measured: text, couple, step });
  return [draft];
}
