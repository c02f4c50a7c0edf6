import { extname } from 'node:path';
import { exitCode, toReport } from '../check/report';
import { pageOf } from '../export/draw';
import { DIAGRAM_CHOICES } from '../export/figure';
import type { Page } from '../export/page';
import { pageToSvg } from '../export/svg';
import { pageToTikz } from '../export/tikz';
import { refuse } from '../problem/errors';
import type { ProblemFile } from '../problem/schema';
import { suggestion } from '../text';
import { writeOutput } from './files';
import type { Outcome } from './run';

const WRITERS: Readonly<Record<string, (page: Page) => string | Promise<Uint8Array>>> = {
  '.svg': pageToSvg,
  '.tex': pageToTikz,
  '.pdf': async (page) => (await import('../export/pdf')).pagesToPdf([page]),
};

interface Flags {
  output?: string;
  step?: string;
  diagram?: string;
  reverse?: boolean;
  bare?: boolean;
}

/** A problem with no answer is still drawn, since the drawing shows why. */
export async function draw(
  file: ProblemFile,
  { output = '-', step, diagram: wanted = 'both', reverse, bare }: Flags,
): Promise<Outcome> {
  const write = output === '-' ? pageToSvg : WRITERS[extname(output).toLowerCase()];
  const diagram = DIAGRAM_CHOICES.find((each) => each === wanted);
  if (!write) refuse(`Cannot tell what to write to ${output}: its name must end in .svg, .tex or .pdf.`);
  if (!diagram) refuse(`--diagram does not take "${wanted}".${suggestion(wanted, DIAGRAM_CHOICES)}`);
  const last = step === undefined ? undefined : Number(step || Number.NaN);
  const { page, analysis } = pageOf(file, { step: last, diagram, reverse, caption: !bare });
  const content = await write(page);
  if (output !== '-') writeOutput(output, content);
  const report = { ...toReport(analysis), printed: {} };
  const code = exitCode(report);
  return {
    code,
    stdout: output === '-' ? String(content) : undefined,
    stderr: code ? `${report.messages[0]?.text}\n` : undefined,
  };
}
