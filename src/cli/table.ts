import { machineRemarks } from '../algebra/machines';
import type { Analysis } from '../check/analyse';
import type { Solution } from '../check/verdict';
import { EQUATIONS } from '../elements';
import { resultNames } from '../problem/results';
import { unitLabel } from '../problem/units';
import { formatNumber, plainText } from '../text';

const HEADLINES = { 'no-equilibrium': 'No equilibrium.', indeterminate: 'Indeterminate.', invalid: 'Not solved.' };

function columns(rows: string[][]): string[] {
  const width = (i: number): number => Math.max(...rows.map((row) => row[i]?.length ?? 0));
  return rows.map((row) =>
    `  ${row.map((cell, i) => (i === 0 || i === 3 ? cell.padEnd(width(i)) : cell.padStart(width(i)))).join('  ')}`.trimEnd(),
  );
}

function solutionLines(
  { problem }: Analysis,
  { drawing, algebraic, differences, agree, problem: at }: Solution,
): string[] {
  const rows = resultNames(problem)
    .filter(({ asked }) => asked)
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
    verdict,
    ...machineRemarks(at ?? problem, algebraic, EQUATIONS).map(plainText),
    '',
  ];
}

/** The report for people. */
export function formatTable(analysis: Analysis): string {
  const { problem, status, solutions, printed, messages } = analysis;
  const lines = [
    ...(problem.title ? [problem.title, ''] : []),
    ...(status === 'solved' ? [] : [HEADLINES[status]]),
    ...solutions.flatMap((solution, i) => [
      ...(solutions.length > 1 ? [`Answer ${i + 1} of ${solutions.length}`] : []),
      ...solutionLines(analysis, solution),
    ]),
    ...messages.map(({ text }) => plainText(text)),
    ...Object.entries(printed).map(([name, { verdict, text }]) => `Printed ${name}: ${verdict}. ${text}`),
  ];
  return `${lines.join('\n').trimEnd()}\n`;
}
