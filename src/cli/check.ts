import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { analyse } from '../check/analyse';
import { exitCode, invalidReport, toReport } from '../check/report';
import type { Report } from '../contract';
import { ProblemError } from '../problem/errors';
import { readProblem } from './files';

export interface Checked extends Pick<Report, 'status' | 'messages'> {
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
      return {
        file,
        code: exitCode(report),
        status: report.status,
        printed: analysis.printed,
        messages: report.messages,
      };
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      return { file, code: 2, status: 'invalid', printed: {}, messages: invalidReport(error).messages };
    }
  });
}

export function formatChecks(checks: Checked[]): string {
  const rows = checks.flatMap(({ file, status, printed, messages, code }) => {
    const figures = Object.entries(printed).map(([name, { figure, verdict, text }]) => [
      file,
      name,
      figure,
      verdict,
      verdict === 'right' ? '' : text,
    ]);
    const trouble = status === 'solved' ? messages.find((message) => message.code === 'disagreement') : messages[0];
    const own = [
      file,
      '',
      '',
      code ? (status === 'solved' ? 'disagreement' : status) : status,
      trouble?.text ?? 'No printed figures.',
    ];
    return trouble || figures.length === 0 ? [own, ...figures] : figures;
  });
  const table = [['file', 'result', 'printed', 'verdict', ''], ...rows];
  const widths = [0, 1, 2, 3].map((column) => Math.max(...table.map((row) => row[column]?.length ?? 0)));
  const verdicts = checks.flatMap(({ printed }) => Object.values(printed).map(({ verdict }) => verdict));
  const counts = ['right', 'close', 'wrong'].map(
    (verdict) => `${verdicts.filter((each) => each === verdict).length} ${verdict}`,
  );
  const lines = table.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
  return `${lines.join('\n')}\n\nFigures: ${counts.join(', ')}. Files: ${checks.filter(({ code }) => code).length} of ${checks.length} fail.\n`;
}
