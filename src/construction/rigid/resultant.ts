import { type Bound, shiftedBy } from '../../../geometry/funicular';
import { foot, lineAlong, meet, type SpaceLine } from '../../../geometry/line';
import {
  add,
  angleOf,
  cross,
  distance,
  length,
  ORIGIN,
  type SpaceVec,
  step,
  sub,
  sum,
  unit,
} from '../../../geometry/vec';
import { forceList, forceName, type Phrase, say, symbolName } from '../../text';
import { layKnown } from '../closures/chain';
import type { Draft } from '../draft/draft';
import { CLOSES, NEGLIGIBLE, snapped } from '../draft/findings';
import { type FreeBody, idsOf, type Known, loadScale, vectorsOf } from '../draft/free-body';
import { noteAt, pointAt, ruledLine, segment } from '../draft/shapes';
import { inPolygon, inSpace, type Mark, type Told } from '../draft/steps';
import { amount, angleMark, coupleAmount, forceAmount } from '../draft/words';
import { actionLine, lineOf } from './action-lines';
import { coupleOn, drawStrings, FUNICULAR, isOnPage, lastString, momentAboutStart, shiftMark } from './funicular';

export interface Resultant extends Bound {
  name: Phrase;
  force?: string;
}

export const asResultant = (load: Known): Resultant => ({
  ...load,
  name: [forceName(load.force.id)],
  force: load.force.id,
});

function shiftLoad(draft: Draft, body: FreeBody, load: Known): Resultant {
  const at = shiftedBy(coupleOn(body), load);
  const [name, shift] = [forceName(load.force.id), amount(draft, distance(at, load.at), 'length')];
  draft.on(body.ids).record(() => ({
    text: say`Move the line of ${name} sideways by ${forceList(idsOf(body.couples))} ÷ ${name} = ${shift}.`,
    reason: say`A force and a couple together act like the same force on a parallel line.`,
    marks: [shiftMark(body, load.at, at, shift), actionLine(body, lineAlong(at, load.vector), [], load.force.id)],
  }));
  return { vector: load.vector, at, name: say`the moved ${name}`, force: load.force.id };
}

function drawResultant(draft: Draft, body: FreeBody, at: SpaceVec, how: Told & { marks: Mark[] }): Resultant {
  const { panel, start: from } = layKnown(draft, body);
  const vector = sum(vectorsOf(body.known));
  const label = say`${symbolName('Σ')}`;
  draft.on(body.ids, how.method).record(() => ({
    text: say`${how.text} The resultant ${label} of ${forceList(idsOf(body.known))}, ${forceAmount(draft, vector)}, acts through that point.`,
    reason: how.reason,
    marks: [
      ...how.marks,
      inPolygon(panel, segment('resultant', from, add(from, vector), label)),
      inSpace(body.home, pointAt(at)),
      inSpace(body.home, { kind: 'line', ...lineAlong(at, vector), reach: [], role: 'action', label }),
    ],
  }));
  return { vector, at, name: say`the resultant ${label}` };
}

/** The known loads as one force in its place, or as a couple if they add up to no force. */
export function resultantOf(draft: Draft, body: FreeBody, closing?: SpaceLine): Resultant | number {
  const [first, second, third] = body.known;
  const couple = coupleOn(body);
  if (!first) return couple;
  if (!second) return couple ? shiftLoad(draft, body, first) : asResultant(first);
  const vector = sum(vectorsOf(body.known));
  const balanced = length(vector) <= NEGLIGIBLE * loadScale(body);
  const crossing = third || couple || balanced ? undefined : meet(lineOf(first), lineOf(second));
  if (isOnPage(body, crossing)) {
    const marks = [first, second].map((load) => actionLine(body, lineOf(load), [crossing], load.force.id));
    const reason = say`Neither force has a moment about the point where their lines meet, so their sum has none.`;
    const text = say`Extend the two known forces until their lines meet.`;
    return drawResultant(draft, body, crossing, { text, reason, marks });
  }
  const strings = drawStrings(draft, body, first.at, say`the point where ${forceName(first.force.id)} acts`, closing);
  if (!strings) return couple;
  const firstString = lineAlong(first.at, sub(strings.chain.start, strings.pole));
  const at = balanced ? undefined : meet(firstString, strings.last);
  if (!at) {
    const moment = momentAboutStart(strings);
    return Math.abs(moment) <= CLOSES * loadScale(body) * body.extent ? 0 : moment;
  }
  const marks = [lastString(body, strings, at), inSpace(body.home, segment('string', first.at, at))];
  const reason = say`Only the components along the first and last strings are left uncancelled.`;
  const text = say`Extend the first and last strings until they meet.`;
  return drawResultant(draft, body, at, { text, reason, marks, method: FUNICULAR });
}

/** Reduces a set of known forces to one force on its line of action, or to a couple. */
export function reduceForces(before: Draft, body: FreeBody): Draft {
  const draft = before.fork();
  draft.introduced.add(body.key);
  layKnown(draft, body);
  const found = resultantOf(draft, body);

  draft.balanced.add(body.key);
  draft.finished.add(body.key);
  const telling = draft.on(body.ids, FUNICULAR);
  if (typeof found === 'number') {
    draft.report(body.home, { resultant: 0, direction: 0, turning: found, arm: 0 });
    const text = found
      ? say`The force polygon closes, but the first and last strings lie apart: the forces make a couple of ${coupleAmount(draft, found)}.`
      : say`Both polygons close, so the forces balance.`;
    const reason = say`Equal and opposite forces on parallel lines have no single resultant.`;
    telling.record(() => ({ text, reason }));
    return draft;
  }
  const nearest = foot(lineOf(found), ORIGIN);
  const arm = snapped(distance(nearest, ORIGIN), body.extent + length(body.middle));
  const [size, turning] = [length(found.vector), arm && cross(nearest, found.vector)];
  draft.report(body.home, { resultant: size, direction: angleOf(found.vector), turning, arm });
  const tip = step(nearest, unit(found.vector), 0.5 * body.extent);
  const [O, label] = [symbolName('O'), amount(draft, arm, 'length')];
  telling.record(() => ({
    text: say`Measure the resultant: ${forceAmount(draft, found.vector, true)}, on a line ${label} from the origin ${O}.`,
    reason: say`By Varignon’s theorem, its moment about ${O} is the sum of the forces’ moments.`,
    marks: [
      ruledLine('action', lineOf(found), [nearest]),
      segment('measure', ORIGIN, nearest, label),
      segment('resultant', nearest, tip, say`${symbolName('Σ')} = ${amount(draft, size, 'force')}`),
      ...angleMark(nearest, sub(tip, nearest)),
      pointAt(ORIGIN),
      noteAt(ORIGIN, 225, [O]),
    ].map((shape) => inSpace(body.home, shape)),
  }));
  return draft;
}
