import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { expect, test } from 'vitest';
import { distance } from '../../geometry/vec';
import { analyse } from '../../src/check/analyse';
import { rename } from '../../src/editor/edits/rename';
import { chapters, exampleFile } from '../../src/examples';
import { pageOf } from '../../src/export/draw';
import { pagesToPdf } from '../../src/export/pdf';
import { sceneOf } from '../../src/export/scene-of';
import { workedSolution } from '../../src/export/solution';
import { pageToSvg } from '../../src/export/svg';
import { pageToTikz } from '../../src/export/tikz';
import { worksheetOf } from '../../src/export/worksheet';
import { expectNear } from '../support/problems';

const AWKWARD = '<b> & \\input{x} 50% a=b $#_^~ φμ';
const awkward = rename(
  { ...exampleFile('wedge-shifts-block'), title: AWKWARD, description: '</p><script>' },
  { kind: 'force', id: 'P' },
  '<&\\%=',
);
const { page } = pageOf(awkward, { caption: true });
const unescaped = (markup) => markup.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
const labelsOf = ({ layers }) =>
  layers.flatMap(({ picture }) => picture.shapes.flatMap(({ runs }) => runs?.map(({ text }) => text).join('') ?? []));

test('SVG keeps text as text, and brings its font', () => {
  const svg = pageToSvg(page);
  expect(new Set(svg.match(/(?<=<)\w+/g))).toEqual(new Set(['svg', 'title', 'style', 'g', 'text', 'path', 'circle']));
  expect([...svg.matchAll(/<text[^>]*>([^<]*)/g)].map(([, text]) => unescaped(text))).toEqual(
    expect.arrayContaining([AWKWARD, '<&\\%=']),
  );
  expect(svg).toMatch(/unicode-range:U\+370-3ff;src:url\(data:font/);
});

test('TikZ keeps text as text', () => {
  const tex = pageToTikz(page);
  expect(tex).toContain(
    String.raw`{\textless{}b\textgreater{}\ \&\ \textbackslash{}input\{x\}\ 50\%\ a=b\ \$\#\_\textasciicircum{}\textasciitilde{}\ \ensuremath{\varphi}\ensuremath{\mu}}`,
  );
  expect(tex).not.toMatch(/(?<!\\)[%&#$]|\\input|[^ -~\n]/);
});

test('another program reads the PDF’s text back, Greek included, from embedded fonts', async () => {
  const bytes = await pagesToPdf([page]);
  const raw = Buffer.from(bytes).toString('latin1');
  expect(raw).toContain('/FontFile2');
  expect(raw).not.toMatch(/Helvetica|\/Subtype \/Image/);
  const pdf = await getDocument({ data: bytes, verbosity: 0 }).promise;
  const text = (await (await pdf.getPage(1)).getTextContent()).items.map(({ str }) => str).join('');
  for (const wanted of [AWKWARD, '<&\\%=', 'α = 5°', '2505'])
    expect(text.replace(/\s/g, '')).toContain(wanted.replace(/\s/g, ''));
});

test('the worked solution has every part, and no markup of the user’s', () => {
  const analysis = analyse(awkward);
  const html = workedSolution(awkward, analysis, sceneOf(analysis), analysis.solutions[0]);
  for (const part of ['<svg', '<ol>', '<math', '<td>2505\u00a0N<td>2505\u00a0N', 'rounds to the printed 2500 N'])
    expect(html).toContain(part);
  expect(html).not.toMatch(/<script|<b>|<&|temml-error/);
});

test('a step’s figure shows only what is drawn by then, at the size of the finished one', () => {
  const [early, finished] = [4, undefined].map(
    (step) => pageOf(exampleFile('wedge-shifts-block'), { step, diagram: 'force' }).page,
  );
  expect(labelsOf(early).filter((label) => label.includes('='))).toEqual(['W = 4905\u00a0N']);
  expect(labelsOf(finished)).toContain('P = 2505\u00a0N');
  expect([early.width, early.height]).toEqual([finished.width, finished.height]);
});

test('on the worksheet the weight measures 9.81 cm at 1 cm = 500 N, and the answer is kept for the solution', async () => {
  const file = exampleFile('wedge-shifts-block');
  const pages = worksheetOf(file, sceneOf(analyse(file)));
  const lengthOf = ({ layers }, id) => {
    const { from, to } = layers.at(-1).picture.shapes.find(({ kind, part }) => kind === 'arrow' && part?.id === id);
    return (2.54 * distance(from, to)) / 96;
  };
  expect(labelsOf(pages[0]).join()).toContain('1 cm = 500\u00a0N');
  expect(labelsOf(pages[0]).join()).not.toContain('2505');
  expectNear(lengthOf(pages[0], 'W'), 9.81);
  expectNear(lengthOf(pages[1], 'P'), 2504.9 / 500, 1e-4);
  const pdf = await getDocument({ data: await pagesToPdf(pages), verbosity: 0 }).promise;
  expectNear((await pdf.getPage(2)).view[2], (72 * 21) / 2.54, 1e-6);
  expect(() => worksheetOf(file, sceneOf(analyse(file)), { scale: 100 })).toThrow(/does not fit the page/);
});

test.each(chapters().flatMap(({ examples }) => examples))('$id exports with every label placed', ({ file }) => {
  const { page: own } = pageOf(file);
  expect(own.layers.map(({ picture }) => picture.unplaced)).toEqual([0, 0]);
  expect(pageToTikz(own)).not.toMatch(/NaN|Umathchar/);
});
