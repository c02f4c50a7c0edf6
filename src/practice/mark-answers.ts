import { angleOf, dot, length, RADIANS } from '../../geometry/vec';
import { showAmount } from '../problem/units';
import { say, symbolName } from '../text';
import { answerTo, type Finding, workOn } from './attempt';
import type { Marker } from './findings';
import {
  angleTolerance,
  carried,
  INEXACT,
  inexact,
  isFault,
  isInOtherUnit,
  isNear,
  LENGTH_TOLERANCE,
  reproduces,
  right,
  turnGap,
  wrong,
} from './findings';
import { scalesFor } from './guide';
import { drawnForce } from './mark-sides';
import { longestSide, type Question, sideIn, type Task } from './tasks';

/** The value that the student's own arrow gives. */
function measuredOff(marker: Marker, task: Task, { side: name = '', kind, value }: Question): number[] {
  const [side, drawn] = [sideIn(marker.lesson, task.key, name), drawnForce(marker, task.key, name)];
  if (!side || !drawn) return [];
  if (kind === 'angle') return [angleOf(drawn) + value - angleOf(side.vector)];
  return [length(drawn) * (side.signed ? Math.sign(dot(drawn, side.vector) * value) || 1 : 1)];
}

/** The values that follow from earlier answers: most results are in proportion to one of them, or to its inverse. */
function workedOnFrom({ lesson, attempt, believed }: Marker, task: Task, { name, value, kind }: Question): number[] {
  const bases = [value, believed?.drawing.results[name] ?? value];
  if (kind === 'angle') return bases;
  const ratios = lesson.tasks.slice(0, lesson.tasks.indexOf(task) + 1).flatMap((before) =>
    before.questions.flatMap((question) => {
      const answer = question.name === name ? undefined : answerTo(lesson, workOn(attempt, before.key), question);
      return answer && question.value ? [answer / question.value] : [];
    }),
  );
  return [...bases, ...ratios.flatMap((ratio) => [value * ratio, ...(kind === 'number' ? [value / ratio] : [])])];
}

function angleSlip({ name, label }: Question, answer: number, wanted: number): Finding | undefined {
  const sense = say`${label}: angles run counter-clockwise from the right, to the way the arrow points.`;
  if ([wanted + 180, -wanted].some((each) => turnGap(answer, each) <= angleTolerance()))
    return wrong(name, sense, 'sign');
  if (reproduces(answer / RADIANS, wanted))
    return wrong(name, say`${label} is in radians. Give it in degrees.`, 'unit');
}

function sizeSlip(marker: Marker, task: Task, question: Question, answer: number, wanted: number): Finding | undefined {
  const [{ lesson, attempt }, { name, label, side, kind, convention = 'Give its size.' }] = [marker, question];
  const { gravity, units } = lesson.problem;
  if (reproduces(answer, -wanted))
    return wrong(name, say`${label} has the right size and the wrong sign. ${convention}`, 'sign');
  if (kind === 'force' && lesson.masses.size && reproduces(answer, wanted / gravity))
    return wrong(name, say`That is a mass. ${label} is a force, ${symbolName('g')} times as large.`, 'mass');
  const { scale } = workOn(attempt, task.key);
  const [measured] = side === undefined ? [] : measuredOff(marker, task, question);
  if (task.kind === 'polygon' && scale && measured !== undefined) {
    if (reproduces(answer, measured / scale))
      return wrong(name, say`That is the length of ${label} in centimetres. Multiply it by your scale.`, 'scale');
    const other = scalesFor(task).find((each) => reproduces(answer, (measured / scale) * each));
    if (other && other !== scale)
      return wrong(
        name,
        say`${label} is read off as if 1\u00a0cm were ${showAmount(other, 'force', units)}, which is not your scale.`,
        'scale',
      );
  }
  if (isInOtherUnit(answer, wanted, kind, units))
    return wrong(name, say`${label} has the right digits for another unit.`, 'unit');
}

function markAnswer(marker: Marker, task: Task, question: Question, drawing: Finding[]): Finding {
  const { name, label, kind, value } = question;
  const entered = answerTo(marker.lesson, workOn(marker.attempt, task.key), question);
  if (entered === undefined) return wrong(name, say`${label} is not answered.`);
  const signed = question.unsigned ? Math.abs(entered) * (Math.sign(value) || 1) : entered;
  const answer = /efficiency$/i.test(name) && signed > 1 ? signed / 100 : signed;
  const floor = (longestSide(task) * LENGTH_TOLERANCE) / 4;
  const fits = (wanted: number, tolerances = 1): boolean =>
    kind === 'angle'
      ? turnGap(answer, wanted) <=
        tolerances * angleTolerance(question.side === undefined ? Math.abs(value) / 5 : undefined)
      : isNear(answer, wanted, tolerances) || Math.abs(answer - wanted) <= tolerances * floor;
  if (fits(value)) return right(name, say`${label}: your answer is right.`);
  const own = question.side === undefined ? workedOnFrom(marker, task, question) : measuredOff(marker, task, question);
  if (own.some((each) => fits(each))) {
    return [...marker.earlier, ...drawing].some(isFault)
      ? carried(name, say`${label}: your answer follows from your own work, but an earlier mistake has changed it.`)
      : right(name, say`${label}: your answer is as near as a drawing allows.`);
  }
  const slipFrom = (wanted: number): Finding | undefined =>
    kind === 'angle' ? angleSlip(question, answer, wanted) : sizeSlip(marker, task, question, answer, wanted);
  const slip = [value, ...own].map(slipFrom).find(Boolean);
  if (slip) return slip;
  const near = kind === 'angle' ? 'close enough' : 'within 2\u00a0%';
  if ([value, ...own].some((each) => fits(each, INEXACT)))
    return inexact(name, say`${label}: your answer is close, but not ${near}.`);
  if (own.length && question.side) return wrong(name, say`${label}: your answer is not what your arrow measures.`);
  return wrong(name, say`${label}: your answer is not right.`);
}

/** `drawing` is what was found in the same task's drawing. */
export function markAnswers(marker: Marker, task: Task, drawing: Finding[]): Finding[] {
  const findings: Finding[] = [];
  for (const question of task.questions) {
    const sofar = question.side === undefined ? [...drawing, ...findings] : drawing;
    findings.push(markAnswer(marker, task, question, sofar));
  }
  return findings;
}
