import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { analyse } from '../check/analyse';
import { exitCode, invalidReport, toReport } from '../check/report';
import { ProblemError, refuse } from '../problem/errors';
import { withParam } from '../problem/fields';
import type { ProblemFile } from '../problem/schema';
import { suggestion } from '../text';
import { checkFiles, formatChecks } from './check';
import { readProblem } from './files';
import { serve } from './serve';
import { formatTable } from './table';

const HELP = `Solves a statics problem by a drawing, and checks it by algebra.

Usage: varignon solve FILE [--json] [--reverse] [--set name=value]...
       varignon draw FILE [-o OUT] [--step N] [--diagram WHICH] [--bare] [--reverse] [--set name=value]...
       varignon check FILE... [--json]
       varignon [--port N]

  (no command)      serve the app to this computer, on port 4747 unless --port is given
  solve             print the steps, and the results by both routes
  draw              write the figure
  check             judge the printed figures of many files, or of the files in a folder

  FILE              a problem file, or - for standard input
  --json            print JSON instead of a table
  --reverse         take the other limit of equilibrium: slips, turns and tied belts flip
  --set name=value  replace a param, as in --set mu=0.2 or --set "load=500 kg"
  -o, --output OUT  a name that ends in .svg, .tex (TikZ) or .pdf; without it, SVG is printed
  --step N          draw as far as step N; 0 is the problem alone
  --diagram WHICH   space, force or both
  --bare            leave out the title and the step's sentence
  -h, --help        print this help
  -v, --version     print the version

Exit code: 0 solved; 2 a bad file or command; 1 anything else (no equilibrium, many
answers, a disagreement between the two routes, or a wrong printed figure).
`;

/** The options that each command takes. */
const COMMANDS: ReadonlyMap<string, string[]> = new Map([
  ['solve', ['json', 'reverse', 'set']],
  ['draw', ['output', 'step', 'diagram', 'bare', 'reverse', 'set']],
  ['check', ['json']],
]);

/** From the built command. */
const APP_FOLDER = '../app';

const OPTIONS = {
  json: { type: 'boolean' },
  reverse: { type: 'boolean' },
  set: { type: 'string', multiple: true },
  output: { type: 'string', short: 'o' },
  step: { type: 'string' },
  port: { type: 'string' },
  diagram: { type: 'string' },
  bare: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

export interface Outcome {
  code: number;
  stdout?: string;
  stderr?: string;
}

const asJson = (report: object): string => `${JSON.stringify(report, null, 2)}\n`;

/** A title or an id must not be able to send commands to the terminal. */
const printable = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, '\uFFFD');

function readArguments(args: string[]) {
  const { tokens } = parseArgs({ args, options: OPTIONS, allowPositionals: true, strict: false, tokens: true });
  const names = Object.keys(OPTIONS).map((name) => `--${name}`);
  for (const token of tokens)
    if (token.kind === 'option' && !Object.hasOwn(OPTIONS, token.name))
      refuse(`${token.rawName} is not an option.${suggestion(token.rawName, names)}`);
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    refuse(error instanceof Error ? error.message : String(error));
  }
}

function applySetting(file: ProblemFile, setting: string): ProblemFile {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(setting) ?? [];
  if (name === undefined || value === undefined) refuse(`--set takes name=value, not "${setting}".`);
  return withParam(file, name.trim(), value);
}

export async function run(args: string[]): Promise<Outcome> {
  let file: ProblemFile | undefined;
  try {
    const { values, positionals } = readArguments(args);
    const [command, path, extra] = positionals;
    if (values.version) return { code: 0, stdout: `${version}\n` };
    if (values.help || command === 'help') return { code: 0, stdout: HELP };
    if (command === undefined) {
      const [stray] = Object.keys(values).filter((name) => name !== 'port');
      if (stray) refuse(`--${stray} goes with a command: solve, draw or check.`);
      const address = await serve(fileURLToPath(new URL(APP_FOLDER, import.meta.url)), values.port);
      return { code: 0, stdout: `Varignon is at ${address}\nOpen that in a browser. Press Ctrl+C to stop.\n` };
    }
    const allowed = COMMANDS.get(command);
    if (!allowed) refuse(`"${command}" is not a command.${suggestion(command, COMMANDS.keys())}`);
    const stray = Object.keys(values).find((name) => !allowed.includes(name));
    if (stray) refuse(`${command} does not take --${stray}.`);
    if (command === 'check') {
      if (path === undefined) refuse('check takes one or more problem files, or a folder of them.');
      const checks = checkFiles(positionals.slice(1));
      const code = Math.max(...checks.map((check) => check.code));
      return { code, stdout: values.json ? asJson(checks) : printable(formatChecks(checks)) };
    }
    if (path === undefined || extra !== undefined)
      refuse(`${command} takes one problem file, or - for standard input.`);
    file = readProblem(path);
    file = (values.set ?? []).reduce(applySetting, file);
    if (command === 'draw') {
      const outcome = await (await import('./draw')).draw(file, values);
      return { ...outcome, stderr: outcome.stderr && printable(outcome.stderr) };
    }
    const analysis = analyse(file, { reverse: values.reverse });
    const report = toReport(analysis);
    return { code: exitCode(report), stdout: values.json ? asJson(report) : printable(formatTable(analysis)) };
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    if (args.includes('--json')) return { code: 2, stdout: asJson(invalidReport(error, file?.units)) };
    return { code: 2, stderr: `${printable(error.message)}\n` };
  }
}
