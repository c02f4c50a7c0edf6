import type { ScreenVec } from '../../geometry/vec';
import { PALETTES } from '../figure/palette';
import type { Shape, Style } from '../figure/picture';
import type { Run } from '../figure/typeset';
import { linesOf, type Page, POINTS_PER_PIXEL } from './page';

const GREEK_NAMES =
  'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon varphi chi psi omega'.split(
    ' ',
  );
const GREEK_CAPITALS =
  'A B \\Gamma \\Delta E Z H \\Theta I K \\Lambda M N \\Xi O \\Pi P . \\Sigma T \\Upsilon \\Phi X \\Psi \\Omega'.split(
    ' ',
  );

const math = (command: string): string => `\\ensuremath{${command}}`;

const SPECIALS: Readonly<Record<string, string>> = {
  ...Object.fromEntries([...'{}%$&#_'].map((mark) => [mark, `\\${mark}`])),
  ...Object.fromEntries(
    GREEK_NAMES.map((name, i) => [String.fromCharCode(0x3b1 + i), math(name === 'o' ? name : `\\${name}`)]),
  ),
  ...Object.fromEntries(GREEK_CAPITALS.map((name, i) => [String.fromCharCode(0x391 + i), math(`\\mathrm{${name}}`)])),
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '"': '\\textquotedbl{}',
  '`': '\\textasciigrave{}',
  '-': '-{}',
  ' ': '\\ ',
  '\u00a0': '~',
  '°': math('^\\circ'),
  '−': math('-'),
  '×': math('\\times'),
  '·': math('\\cdot'),
  '′': math("'"),
  '″': math("''"),
  '→': math('\\rightarrow'),
  '≤': math('\\le'),
  '≥': math('\\ge'),
  '√': math('\\surd'),
};

/** What pdfLaTeX can set from UTF-8 with the T1 encoding. */
const SETTABLE = /[!-~¡-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-ž–—‘’“”…]/;

function inert(text: string): string {
  const letters = [...text.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ')];
  // pdfLaTeX stops at a letter that it has no font for; the Unicode engines are left to try it.
  return letters
    .map(
      (letter) =>
        SPECIALS[letter] ?? (SETTABLE.test(letter) ? letter : `\\ifdefined\\Umathchar{${letter}}\\else?\\fi{}`),
    )
    .join('');
}

const number = (value: number): string => String(Math.round(value * 100) / 100);
const size = (pixels: number): string => `${number(pixels * POINTS_PER_PIXEL)}bp`;

/** TeX's lengths end at about 16,000 points. */
const point = ({ x, y }: ScreenVec): string =>
  `(${[x, y].map((value) => number(Math.max(-8000, Math.min(8000, value)))).join(',')})`;

function options({ stroke, fill, width = 1, dash, alpha = 1 }: Style): string {
  const pattern = dash?.map((length, i) => `${i % 2 ? 'off' : 'on'} ${size(length)}`).join(' ');
  const parts = [
    stroke && `draw=vg${stroke}, line width=${size(width)}`,
    stroke && pattern && `dash pattern=${pattern}`,
    fill && `fill=vg${fill}`,
    alpha < 1 && `opacity=${number(alpha)}`,
  ];
  return parts.filter(Boolean).join(', ');
}

function runText({ text, italic, rise }: Run): string {
  const set = italic ? `\\textit{${inert(text)}}` : inert(text);
  return rise ? `\\text${rise > 0 ? 'super' : 'sub'}script{${set}}` : set;
}

function commandsFor(shape: Shape): string[] {
  if (shape.kind === 'circle')
    return [`\\path[${options(shape)}] ${point(shape.centre)} circle[radius=${number(Math.min(8000, shape.radius))}];`];
  if (shape.kind === 'text') {
    const letters = size(Math.max(0, ...shape.runs.map((run) => run.size)));
    const style = `text=vg${shape.fill ?? 'ink'}, font=\\fontsize{${letters}}{${letters}}\\selectfont, opacity=${number(shape.alpha ?? 1)}`;
    return shape.runs.length ? [`\\node[${style}] at ${point(shape.at)} {${shape.runs.map(runText).join('')}};`] : [];
  }
  return linesOf(shape).map(
    ({ lines, closed, style }) =>
      `\\path[${options(style)}] ${lines.map((line) => line.map(point).join(' -- ')).join(' ')}${closed ? ' -- cycle' : ''};`,
  );
}

/** A document that compiles as it is. Its tikzpicture needs only the tikz package, and can be copied into another. */
export function pageToTikz({ width, height, layers }: Page): string {
  const scopes = layers.flatMap(({ left, top, picture }) => [
    `\\begin{scope}[shift={${point({ x: left, y: height - top - picture.height })}}]`,
    `\\clip (0,0) rectangle ${point({ x: picture.width, y: picture.height })};`,
    ...picture.shapes.flatMap(commandsFor),
    '\\end{scope}',
  ]);
  const body = scopes.join('\n');
  const colours = Object.entries(PALETTES.light)
    .filter(([ink]) => body.includes(`=vg${ink}`))
    .map(([ink, colour]) => `\\definecolor{vg${ink}}{HTML}{${colour.slice(1).toUpperCase()}}`);
  return `\\documentclass[tikz]{standalone}
\\usepackage[T1]{fontenc}
\\usepackage{mathptmx}
\\begin{document}
\\begin{tikzpicture}[x=${size(1)}, y=${size(1)}, line cap=round, line join=round, every node/.style={anchor=base west, inner sep=0}]
${colours.join('\n')}
\\useasboundingbox (0,0) rectangle ${point({ x: width, y: height })};
${body}
\\end{tikzpicture}
\\end{document}
`;
}
