import { drawFitted } from '../figure/fitted';
import { PALETTES } from '../figure/palette';
import { Pen } from '../figure/pen';
import { escapeXml, toSvg } from '../figure/svg';
import { statedGivens } from '../file/stated-givens';
import { withBarNames } from '../problem/bar-names';
import { showAmount } from '../problem/units';
import { plainText } from '../text';
import { type Attempt, type Finding, MISTAKES, type Work, workOn } from './attempt';
import { optionsFor } from './draw-options';
import { drawExact, drawGrid, drawStrokes, fitPaper } from './draw-paper';
import { exactPolygon } from './exact';
import { scoreOf } from './marking';
import { practiceScene } from './scene';
import type { Lesson, PolygonTask, Task } from './tasks';

const GRADE_WORDS: Record<Finding['grade'], string> = {
  right: 'Right',
  carried: 'Consistent',
  inexact: 'Inexact',
  wrong: 'Wrong',
};
export const headingOf = ({ grade, mistake }: Finding): string => (mistake ? MISTAKES[mistake] : GRADE_WORDS[grade]);
export const percent = (score: number): string => `${Math.floor(100 * score + 1e-9)}\u00a0%`;

const FRAME = { width: 640, height: 460, magnify: 1 };
const STYLE = `body{max-width:680px;margin:2em auto;padding:0 1em;font:17px/1.35 "STIX Two Text","Times New Roman",serif}
section{break-inside:avoid}svg{max-width:100%;height:auto}.wrong{color:#c8102e}.inexact{color:#855400}.right{color:#14693f}`;

function paperOf({ problem }: Lesson, task: PolygonTask, work: Work): string {
  const [exact, strokes] = [exactPolygon(task, work), work.strokes.filter(({ surface }) => surface === 'paper')];
  const corners = [...exact, ...strokes.filter(({ kind }) => kind === 'arrow')].flatMap(({ from, to }) => [from, to]);
  const pen = new Pen({ ...FRAME, camera: fitPaper(corners, FRAME, true) }, (phrase) => withBarNames(problem, phrase));
  drawGrid(pen);
  drawStrokes(pen, strokes, task.sides);
  drawExact(pen, exact, 'all', problem.units.force);
  const scale = showAmount(work.scale ?? 1, 'force', problem.units);
  return `${toSvg(pen.finish(), PALETTES.light)}<p>One square is 1 cm, and stands for ${escapeXml(scale)}. The exact polygon is dashed.</p>`;
}

function sectionOf(lesson: Lesson, task: Task, work: Work): string {
  const chosen =
    task.kind === 'lean' || task.kind === 'tangent'
      ? optionsFor(task).find(({ choice }) => choice === work.choice)
      : undefined;
  const answers = task.questions.map(({ name, label, kind, value }) => {
    const exact = showAmount(value, kind, lesson.problem.units);
    return `<p>${escapeXml(`${plainText(label)}: ${work.answers[name] || 'not answered'} (exact: ${exact})`)}</p>`;
  });
  const findings = (work.first ?? []).map(
    (finding) =>
      `<li><b class="${finding.grade}">${headingOf(finding)}.</b> ${escapeXml(plainText(finding.text))}</li>`,
  );
  return [
    `<section><h2>${escapeXml(plainText(task.title))}</h2>`,
    chosen ? `<p>Chosen: ${chosen.label.toLowerCase()}.</p>` : '',
    task.kind === 'polygon' && work.scale ? paperOf(lesson, task, work) : '',
    ...answers,
    `<p>At the first check:</p><ul>${findings.join('')}</ul>`,
    work.hint === undefined
      ? ''
      : `<p>${work.shown ? 'A step was shown, so this task earns half marks.' : 'Hints were used.'}</p>`,
    '</section>',
  ].join('\n');
}

/** The marked attempt as one page that needs no other file. */
export function markedAttempt(lesson: Lesson, attempt: Attempt): string {
  const title = escapeXml(lesson.file.title || 'Exercise');
  const scenes = lesson.tasks.slice(-1).map((task) => practiceScene(lesson, attempt, task));
  const figures = scenes.map((scene) => toSvg(drawFitted('space', scene, FRAME).finish(), PALETTES.light));
  const givens = statedGivens(lesson.file, lesson.problem).map((given) => escapeXml(plainText(given)));
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><title>${title}</title><style>${STYLE}</style>
<h1>${title}: ${percent(scoreOf(lesson, attempt))}</h1>
<p>${givens.join(', ')}</p>
${figures.join('')}
${lesson.tasks.map((task) => sectionOf(lesson, task, workOn(attempt, task.key))).join('\n')}
</html>
`;
}
