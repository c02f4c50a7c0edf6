import { machineRemarks } from '../algebra/machines';
import type { Analysis } from '../check/analyse';
import { describeAnswer, describeStanding, messagesToTell } from '../check/answer';
import type { Solution } from '../check/verdict';
import { EQUATIONS } from '../elements';
import type { States } from '../problem/force';
import type { Problem } from '../problem/model';
import { resultNames } from '../problem/results';
import { sensed } from '../problem/senses';
import { stateWords } from '../problem/states';
import { unitLabel } from '../problem/units';
import { formatNumber, plainText } from '../text';

const HEADLINES = { 'no-equilibrium': 'No equilibrium.', indeterminate: 'Indeterminate.', invalid: 'Not solved.' };

function columns(rows: string[][]): string[] {
  const width = (i: number): number => Math.max(...rows.map((row) => row[i]?.length ?? 0));
  return rows.map((row) =>
    `  ${row.map((cell, i) => (i === 0 || i >= 3 ? cell.padEnd(width(i)) : cell.padStart(width(i)))).join('  ')}`.trimEnd(),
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
    .map((result) => {
      const difference = differences.find(({ name }) => name === result.name);
      const [label, unit] = [result.name, unitLabel(result.kind, problem.units)];
      // Values that disagree are left as they came, since they may differ only in sense.
      if (difference?.agrees === false) {
        const { drawn, calculated } = difference;
        const apart = `differ by ${formatNumber(Math.abs(drawn - calculated), 2)}`;
        return [label, formatNumber(drawn, 7), formatNumber(calculated, 7), unit, '✗', apart];
      }
      const { value, sense } = sensed(result, algebraic);
      const drawn = difference && drawing ? formatNumber(value && sensed(result, drawing.results).value, 7) : '–';
      return [label, drawn, formatNumber(value, 7), `${unit} ${plainText(sense)}`.trim(), difference ? '✓' : ''];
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
    ...(rows.length ? [...columns([['', 'drawn', 'algebra'], ...rows]), ''] : []),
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
    ...(status === 'solved' || standing?.holds || standing?.unlessWedged ? [] : [HEADLINES[status]]),
    ...(answer.length ? [...answer.map(plainText), ''] : []),
    ...solutions.flatMap((solution, i) => [
      ...(solutions.length > 1 ? [`${range ? 'End' : 'Answer'} ${i + 1} of ${solutions.length}`] : []),
      ...solutionLines(analysis, solution),
    ]),
    ...messagesToTell(analysis).map(({ text }) => plainText(text)),
    ...Object.entries(printed).map(([name, { verdict, text }]) => `Printed ${name}: ${verdict}. ${text}`),
  ];
  return `${lines.join('\n').trimEnd()}\n`;
}
