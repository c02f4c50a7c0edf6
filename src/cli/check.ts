import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { analyse } from '../check/analyse';
import { exitCode, invalidReport, toReport } from '../check/report';
import type { Report } from '../contract';
import { ProblemError } from '../problem/errors';
import { readProblem } from './files';

interface Checked extends Pick<Report, 'status' | 'messages'> {
  file: string;
  code: number;
  printed: Record<string, Report['printed'][string] & { figure: string }>;
}

/** A folder stands for the JSON files in it. */
function filesAt(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  const files = readdirSync(path)
    .filter((name) => /\.json$/i.test(name))
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  return files.length ? files.map((name) => join(path, name)) : [path];
}

/** A bad file is reported in its place, and the rest are still checked. */
export function checkFiles(paths: string[]): Checked[] {
  return paths.flatMap(filesAt).map((file) => {
    try {
      const analysis = analyse(readProblem(file));
      const report = toReport(analysis);
      const { status, messages } = report;
      return { file, code: exitCode(report), status, printed: analysis.printed, messages };
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      return { file, code: 2, status: 'invalid', printed: {}, messages: invalidReport(error).messages };
    }
  });
}

function rowsOf({ file, status, printed, messages, code }: Checked): string[][] {
  const figures = Object.entries(printed).map(([name, { figure, verdict, text }]) => {
    const remark = verdict === 'right' ? '' : text;
    return [file, name, figure, verdict, remark];
  });
  const trouble = status === 'solved' ? messages.find((message) => message.code === 'disagreement') : messages[0];
  const verdict = code && status === 'solved' ? 'disagreement' : status;
  const own = [file, '', '', verdict, trouble?.text ?? 'No printed figures.'];
  return trouble || figures.length === 0 ? [own, ...figures] : figures;
}

export function formatChecks(checks: Checked[]): string {
  const table = [['file', 'result', 'printed', 'verdict', ''], ...checks.flatMap(rowsOf)];
  const widthOf = (column: number): number => Math.max(...table.flatMap((row) => row[column]?.length ?? []));
  const widths = [0, 1, 2, 3, 4].map(widthOf);
  const padded = table.map((row) => widths.map((width, column) => row[column]?.padEnd(width)));
  const lines = padded.map((cells) => cells.join('  ').trimEnd());
  const verdicts = checks.flatMap(({ printed }) => Object.values(printed).map(({ verdict }) => verdict));
  const counts = ['right', 'close', 'wrong'].map(
    (verdict) => `${verdicts.filter((each) => each === verdict).length} ${verdict}`,
  );
  return `${lines.join('\n')}\n\nFigures: ${counts.join(', ')}. Files: ${checks.filter(({ code }) => code).length} of ${checks.length} fail.\n`;
}
