import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { analyse } from '../check/analyse';
import { exitCode, invalidReport, toReport } from '../check/report';
import { ProblemError } from '../problem/errors';
import { decodeText, readProblemFile } from '../problem/read';
import { withParam } from '../problem/resolve';
import type { ProblemFile } from '../problem/schema';
import { suggestion } from '../text/suggest';
import { formatTable } from './table';

const HELP = `Solves a statics problem by a drawing, and checks it by algebra.

Usage: varignon solve FILE [--json] [--reverse] [--set name=value]...

  FILE              a problem file, or - for standard input
  --json            print the report as JSON instead of a table
  --reverse         take the other limit of equilibrium: slips, turns and tied belts flip
  --set name=value  replace a param, as in --set mu=0.2 or --set "load=500 kg"
  -h, --help        print this help
  -v, --version     print the version

Exit code: 0 solved; 2 a bad file or command; 1 anything else (no equilibrium,
many answers, a disagreement between the two routes, or a wrong printed figure).
`;

const OPTIONS = {
  json: { type: 'boolean' },
  reverse: { type: 'boolean' },
  set: { type: 'string', multiple: true },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const READ_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export interface Outcome {
  code: number;
  stdout?: string;
  stderr?: string;
}

const refusal = (text: string): ProblemError => new ProblemError([{ path: [], about: [], text }]);
const asJson = (report: object): string => `${JSON.stringify(report, null, 2)}\n`;

/** A title or an id must not be able to send commands to the terminal. */
const printable = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, '\uFFFD');

function readArguments(args: string[]) {
  const { tokens } = parseArgs({ args, options: OPTIONS, allowPositionals: true, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option' || Object.hasOwn(OPTIONS, token.name)) continue;
    throw refusal(
      `${token.rawName} is not an option.${suggestion(
        token.rawName,
        Object.keys(OPTIONS).map((name) => `--${name}`),
      )}`,
    );
  }
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw refusal(error instanceof Error ? error.message : String(error));
  }
}

function readText(path: string): string {
  try {
    return decodeText(readFileSync(path === '-' ? 0 : path));
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw refusal(`Cannot read ${path}: ${READ_ERRORS[code] ?? message}.`);
  }
}

function applySetting(file: ProblemFile, setting: string): ProblemFile {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(setting) ?? [];
  if (name === undefined || value === undefined) throw refusal(`--set takes name=value, not "${setting}".`);
  return withParam(file, name.trim(), value);
}

export function run(args: string[]): Outcome {
  let file: ProblemFile | undefined;
  try {
    const { values, positionals } = readArguments(args);
    const [command, path, extra] = positionals;
    if (values.version) return { code: 0, stdout: `${version}\n` };
    if (values.help || command === 'help') return { code: 0, stdout: HELP };
    if (command === undefined) return { code: 2, stderr: HELP };
    if (command !== 'solve') throw refusal(`"${command}" is not a command.${suggestion(command, ['solve'])}`);
    if (path === undefined || extra !== undefined)
      throw refusal('solve takes one problem file, or - for standard input.');
    file = readProblemFile(readText(path));
    const analysis = analyse((values.set ?? []).reduce(applySetting, file), { reverse: values.reverse });
    const report = toReport(analysis);
    return { code: exitCode(report), stdout: values.json ? asJson(report) : printable(formatTable(analysis)) };
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    if (args.includes('--json')) return { code: 2, stdout: asJson(invalidReport(error, file?.units)) };
    return { code: 2, stderr: `${printable(error.message)}\n` };
  }
}
