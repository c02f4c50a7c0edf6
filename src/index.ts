import { analyse } from './check/analyse';
import { validated } from './check/printed';
import { invalidReport, toReport } from './check/report';
import type { DrawOptions, ProblemData, Report, SolveOptions, Source } from './contract.js';
import { pageOf } from './export/draw';
import { DIAGRAM_CHOICES } from './export/figure';
import { pageToSvg } from './export/svg';
import { pageToTikz } from './export/tikz';
import { decodeText, readProblemFile } from './file/json';
import { checkFile } from './file/read';
import { ProblemError, refuse } from './problem/errors';
import { withParam } from './problem/fields';
import type { ProblemFile } from './problem/schema';

export type {
  DrawOptions,
  Interval,
  PrintedVerdict,
  ProblemData,
  Report,
  SolveOptions,
  Source,
  StateWord,
} from './contract.js';

/** Always a copy, so the caller is free to change what was passed in. */
function fileFrom(source: Source, { set = {} }: SolveOptions = {}): ProblemFile {
  const text = source instanceof Uint8Array ? decodeText(source) : source;
  const file = typeof text === 'string' ? readProblemFile(text) : checkFile(text);
  return Object.entries(set).reduce((changed, [name, value]) => withParam(changed, name, value), file);
}

/** Reads and checks a problem. A bad one throws an Error named `ProblemError`, whose message has the place and the cause. */
export function parse(source: Source): ProblemData {
  return validated(fileFrom(source));
}

/** Solves by drawing and by algebra. A bad file gives the status `invalid`, and nothing is thrown. */
export function solve(source: Source, options: SolveOptions = {}): Report {
  try {
    return toReport(analyse(fileFrom(source, options), { reverse: options.reverse }));
  } catch (error) {
    if (error instanceof ProblemError) return invalidReport(error);
    throw error;
  }
}

/** The figure, as SVG unless another format is named. Throws as `parse` does. */
export function draw(source: Source, options?: DrawOptions & { format?: 'svg' | 'tikz' }): string;
export function draw(source: Source, options: DrawOptions & { format: 'pdf' }): Promise<Uint8Array>;
export function draw(
  source: Source,
  { format = 'svg', ...options }: DrawOptions & { format?: string } = {},
): string | Promise<Uint8Array> {
  if (!['svg', 'tikz', 'pdf'].includes(format)) refuse(`The format is svg, tikz or pdf, and not "${format}".`);
  if (!DIAGRAM_CHOICES.includes(options.diagram ?? 'both'))
    refuse(`The diagram is both, space or force, and not "${options.diagram}".`);
  const { page } = pageOf(fileFrom(source, options), options);
  if (format === 'pdf') return import('./export/pdf').then(({ pagesToPdf }) => pagesToPdf([page]));
  return format === 'svg' ? pageToSvg(page) : pageToTikz(page);
}
