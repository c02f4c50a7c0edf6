import { machineRemarks } from '../algebra/machines';
import type { Analysis } from '../check/analyse';
import { describeAnswer, describeStanding } from '../check/answer';
import type { Solution } from '../check/verdict';
import { EQUATIONS } from '../elements';
import type { States } from '../problem/force';
import type { Problem } from '../problem/model';
import { resultNames } from '../problem/results';
import { stateWords } from '../problem/states';
import { unitLabel } from '../problem/units';
import { formatNumber, plainText } from '../text';

const HEADLINES = { 'no-equilibrium': 'No equilibrium.', indeterminate: 'Indeterminate.', invalid: 'Not solved.' };

function columns(rows: string[][]): string[] {
  const width = (i: number): number => Math.max(...rows.map((row) => row[i]?.length ?? 0));
  return rows.map((row) =>
    `  ${row.map((cell, i) => (i === 0 || i === 3 ? cell.padEnd(width(i)) : cell.padStart(width(i)))).join('  ')}`.trimEnd(),
  );
}

function stateLines(problem: Problem, states: States): string[] {
  const said = stateWords(problem, states);
  const words = problem.forces.flatMap(({ id }) => (said[id] ? [`${id} ${said[id]}`] : []));
  return words.length ? [`  ${words.join(', ')}`, ''] : [];
}

function solutionLines(
  { problem }: Analysis,
  { drawing, algebraic, example, differences, agree, states, problem: at = problem }: Solution,
): string[] {
  const rows = resultNames(problem)
    .filter(
      ({ asked, name, force, kind }) =>
        (asked || force?.wrap || (force?.strand && kind === 'length')) && name in algebraic,
    )
    .map(({ name, kind }) => {
      const difference = differences.find((each) => each.name === name);
      const drawn = difference ? formatNumber(difference.drawn, 7) : '–';
      const apart = difference ? formatNumber(Math.abs(difference.drawn - difference.calculated), 2) : '–';
      return [name, drawn, formatNumber(algebraic[name] ?? 0, 7), unitLabel(kind, problem.units), apart];
    });
  const steps = (drawing?.steps ?? []).map(({ text }, i) => `${String(i + 1).padStart(4)}. ${plainText(text).trim()}`);
  const verdict =
    agree === null
      ? 'Not checked.'
      : agree
        ? 'The drawing and the algebra agree.'
        : 'THE DRAWING AND THE ALGEBRA DISAGREE.';
  return [
    ...steps,
    '',
    ...(rows.length ? [...columns([['', 'drawn', 'algebra', '', 'difference'], ...rows]), ''] : []),
    ...(states ? stateLines(at, states) : []),
    verdict,
    ...machineRemarks(at, example ?? algebraic, EQUATIONS).map(plainText),
    '',
  ];
}

/** The report for people. */
export function formatTable(analysis: Analysis): string {
  const { problem, status, solutions, printed, messages, range, standing } = analysis;
  const isTold = messages.some(({ code }) => code === 'holds' || code === 'moves');
  const answer = [...describeAnswer(problem, analysis), ...(standing && !isTold ? describeStanding(standing) : [])];
  const lines = [
    ...(problem.title ? [problem.title, ''] : []),
    ...(status === 'solved' ? [] : [HEADLINES[status]]),
    ...(answer.length ? [...answer.map(plainText), ''] : []),
    ...solutions.flatMap((solution, i) => [
      ...(solutions.length > 1 ? [`${range ? 'End' : 'Answer'} ${i + 1} of ${solutions.length}`] : []),
      ...solutionLines(analysis, solution),
    ]),
    ...messages.map(({ text }) => plainText(text)),
    ...Object.entries(printed).map(([name, { verdict, text }]) => `Printed ${name}: ${verdict}. ${text}`),
  ];
  return `${lines.join('\n').trimEnd()}\n`;
}
