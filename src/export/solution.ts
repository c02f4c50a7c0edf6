import symbols from '@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff?inline';
import temml from 'temml';
import { machineRemarks } from '../algebra/machines';
import type { Passage } from '../algebra/working';
import type { Analysis } from '../check/analyse';
import { messagesToTell } from '../check/answer';
import type { Solution } from '../check/verdict';
import { EQUATIONS } from '../elements';
import { atStep, type Scene } from '../figure/scene';
import { escapeXml } from '../figure/svg';
import { statedGivens } from '../file/stated-givens';
import { withBarNames } from '../problem/bar-names';
import type { Problem } from '../problem/model';
import { hasManyOwners, resultLabel, resultNames } from '../problem/results';
import type { ProblemFile } from '../problem/schema';
import { sensed } from '../problem/senses';
import { showAmount } from '../problem/units';
import { wordingOf } from '../problem/wording';
import { joined, type Phrase, symbolOf, untagged } from '../text';
import { figureOf } from './figure';
import { fontFaces } from './fonts';
import { statementOf } from './statement';
import { pageToSvg } from './svg';
import { workingAt } from './working-at';

const STYLE = `@font-face{font-family:"STIX Two Math";src:url(${symbols})}
@page{margin:18mm}body{max-width:46em;margin:2em auto;padding:0 1em;font:11.5pt/1.35 "STIX Two Text","Times New Roman",serif;overflow-wrap:anywhere}
@media print{body{margin:0;padding:0;max-width:none}}h1,h2,h3{font-weight:400;break-after:avoid;margin:.9em 0 .3em}h3{font-size:1em;font-style:italic}
figure{margin:1em 0;text-align:center;break-inside:avoid}figure>svg{max-width:100%;max-height:12cm;height:auto}li{margin:.25em 0}.why{color:#555c69}
math{font-family:"STIX Two Math",math;display:inline-flex;flex-wrap:wrap;align-items:baseline}.equation{margin:.3em 0 .3em 1.5em}sub{line-height:0}
table{border-collapse:collapse;break-inside:avoid}td,th{padding:.15em 1.6em .15em 0;text-align:left;font-weight:400}thead{border-bottom:1px solid}`;

function html(problem: Problem, phrase: Phrase): string {
  const pieces = withBarNames(problem, phrase.map(untagged)).map((piece) => {
    if (typeof piece === 'string' || piece.kind === 'body')
      return escapeXml(typeof piece === 'string' ? piece : piece.id);
    const { base, sub } = symbolOf(piece.id, piece.whole);
    return `<i>${escapeXml(base)}</i>${sub && `<sub>${escapeXml(sub)}</sub>`}`;
  });
  return pieces.join('');
}

const paragraphs = (problem: Problem, phrases: Phrase[]): string =>
  phrases.map((phrase) => `<p>${html(problem, phrase)}</p>`).join('\n');
const section = (title: string, body: string): string => body && `<h2>${title}</h2>\n${body}`;

function equations(problem: Problem, passages: Passage[]): string {
  const typeset = (tex: string): string =>
    temml.renderToString(tex, { wrap: 'tex', trust: ({ command }) => command === '\\class' });
  return passages
    .flatMap(({ title, lines }) => [
      `<h3>${html(problem, title)}</h3>`,
      ...lines.map((line) =>
        typeof line === 'string' ? `<div class="equation">${typeset(line)}</div>` : paragraphs(problem, [line]),
      ),
    ])
    .join('\n');
}

function resultsTable({ problem }: Scene, { drawing, algebraic, agree, differences }: Solution): string {
  const rows = resultNames(problem)
    .filter(({ asked }) => asked)
    .map((result) => {
      const difference = differences.find(({ name }) => name === result.name);
      const shown = (value: number | undefined, digits?: number): string =>
        value === undefined || Number.isNaN(value) ? '–' : showAmount(value, result.kind, problem.units, digits);
      const { value, sense } = sensed(result, algebraic);
      const drawn = drawing && value !== 0 ? sensed(result, drawing.results).value : drawing && 0;
      const cells =
        difference?.agrees === false
          ? [
              shown(difference.drawn, 10),
              shown(difference.calculated, 10),
              '',
              `differ by ${shown(Math.abs(difference.drawn - difference.calculated), 2)}`,
            ]
          : [shown(drawn), shown(value), html(problem, sense), difference ? '✓' : ''];
      return `<tr><th>${html(problem, resultLabel(result, hasManyOwners(problem)))}<td>${cells.join('<td>')}`;
    });
  const verdict =
    agree === null
      ? 'Not checked by a drawing.'
      : agree
        ? 'The drawing and the algebra agree.'
        : 'The drawing and the algebra disagree.';
  return `<table><thead><tr><td><th>drawn<th>algebra<td><td><tbody>${rows.join('')}</table>\n${paragraphs(problem, [[verdict], ...machineRemarks(problem, algebraic, EQUATIONS)])}`;
}

/** The whole solution as one web page, laid out for printing, that needs no other file. */
export function workedSolution(file: ProblemFile, analysis: Analysis, scene: Scene, solution?: Solution): string {
  const { problem, drawing } = scene;
  const title = escapeXml(problem.title || 'Worked solution');
  const sheets = [...(problem.bodies.length ? [''] : []), ...problem.machines.map(({ id }) => id)];
  const figures = sheets.map(
    (sheet) => `<figure>${pageToSvg(figureOf(atStep(scene, Number.POSITIVE_INFINITY, sheet)), false)}</figure>`,
  );
  const steps = (drawing?.steps ?? []).map(
    ({ text, reason }) => `<li>${html(problem, text)} <span class="why">${html(problem, reason)}</span>`,
  );
  const working = solution && workingAt(file, problem, solution);
  const statement = statementOf(analysis);
  const verdicts = resultNames(problem).flatMap((result): Phrase[] => {
    const figure = Object.hasOwn(analysis.printed, result.name) ? analysis.printed[result.name] : undefined;
    return figure ? [[...resultLabel(result), `: ${figure.verdict}. ${figure.text}`]] : [];
  });
  const body = [
    `<h1>${title}</h1>`,
    paragraphs(problem, [wordingOf(file), joined(statedGivens(file, problem), ', ')]),
    paragraphs(problem, statement ? [statement.question] : []),
    ...figures,
    section('The answer', paragraphs(problem, statement ? [statement.answer] : [])),
    section('The construction', steps.length ? `<ol>${steps.join('\n')}</ol>` : ''),
    section('By sums along x and y', equations(problem, working?.sums ?? [])),
    section('By leaving out the unwanted unknown', equations(problem, working?.square ?? [])),
    section('By formula', equations(problem, working?.formulas ?? [])),
    section(
      'Results',
      (solution ? resultsTable(scene, solution) : '') +
        paragraphs(
          problem,
          messagesToTell(analysis).map(({ text }) => text),
        ),
    ),
    section('The printed figures', paragraphs(problem, verdicts)),
  ].join('\n');
  return `<!doctype html>\n<html lang="en"><meta charset="utf-8"><title>${title}</title>\n<style>${fontFaces(body)}\n${STYLE}</style>\n${body}\n</html>\n`;
}
