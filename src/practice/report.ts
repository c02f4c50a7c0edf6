import type { Viewport } from '../figure/diagram';
import { PALETTES } from '../figure/palette';
import { Pen } from '../figure/pen';
import { escapeXml, toSvg } from '../figure/svg';
import { statedGivens } from '../file/stated-givens';
import { withBarNames } from '../problem/bar-names';
import { showAmount } from '../problem/units';
import { capitalised, type Phrase, plainText } from '../text';
import { type Attempt, type Finding, MISTAKES, type Work, whenChecked, workOn } from './attempt';
import { optionsFor } from './draw-options';
import { drawExact, drawGrid, drawStrokes, fitPaper } from './draw-paper';
import { exactPolygon } from './exact';
import { practiceScene } from './scene';
import { earnedOn, lostFor, marksWord, percent, scoreOf, worthOf } from './score';
import { carrying, type HandIn } from './sets/hand-in';
import { spaceCamera, spacePicture } from './space/picture';
import { isDrawnInSpace, type Lesson, type PolygonTask, partsOf, type Task } from './tasks';

const GRADE_WORDS: Record<Finding['grade'], string> = {
  right: 'Right',
  carried: 'Consistent',
  inexact: 'Inexact',
  wrong: 'Wrong',
};
export const headingOf = ({ grade, mistake }: Finding): string => (mistake ? MISTAKES[mistake] : GRADE_WORDS[grade]);

const FRAME: Viewport = { width: 640, height: 460, magnify: 1 };
const STYLE = `body{max-width:680px;margin:2em auto;padding:0 1em;font:17px/1.35 "STIX Two Text","Times New Roman",serif}
section{break-inside:avoid}svg{max-width:100%;height:auto}.wrong{color:#c8102e}.inexact{color:#855400}.right{color:#14693f}`;

const shown = (phrase: Phrase): string => escapeXml(plainText(phrase));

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

function figureOf(lesson: Lesson, attempt: Attempt, task: Task): string {
  const scene = practiceScene(lesson, attempt, task);
  const view = { ...FRAME, camera: spaceCamera(lesson, task, FRAME) };
  return toSvg(spacePicture(lesson, attempt, task, scene, view, { model: true }), PALETTES.light);
}

/** A task that has not been checked shows no answer, since its exercise can still be finished. */
function sectionOf(lesson: Lesson, attempt: Attempt, task: Task): string {
  const work = whenChecked(workOn(attempt, task.key));
  const heading = `<h3>${shown(task.title)}: ${earnedOn(task, work)} of ${marksWord(worthOf(task))}</h3>`;
  if (!work.first) return `<section>${heading}<p>Not done.</p></section>`;
  const isCard = lesson.level === 'cards' && (task.kind === 'lean' || task.kind === 'tangent');
  const chosen = isCard ? optionsFor(task).find(({ choice }) => choice === work.choice) : undefined;
  const answers = task.questions.map(({ name, label, kind, value }) => {
    const exact = showAmount(value, kind, lesson.problem.units);
    return `<p>${escapeXml(`${plainText(label)}: ${work.answers[name] || 'not answered'} (exact: ${exact})`)}</p>`;
  });
  const findings = work.first.map((finding) => {
    const lost = lostFor(finding) ? `−${lostFor(finding)} ` : '';
    return `<li><b class="${finding.grade}">${lost}${headingOf(finding)}.</b> ${shown(finding.text)}</li>`;
  });
  return [
    `<section>${heading}`,
    chosen ? `<p>Chosen: ${chosen.label.toLowerCase()}.</p>` : '',
    isDrawnInSpace(lesson, task) ? figureOf(lesson, { ...attempt, [task.key]: work }, task) : '',
    task.kind === 'polygon' && work.scale ? paperOf(lesson, task, work) : '',
    ...answers,
    `<p>At the first check:</p><ul>${findings.join('')}</ul>`,
    work.hint === undefined
      ? ''
      : `<p>${work.shown ? 'A step was shown, so this task earns half marks.' : 'Hints were used.'}</p>`,
    '</section>',
  ].join('\n');
}

function problemOf(whole: Lesson, attempt: Attempt): string {
  const [{ file, problem, tasks, level }, parts] = [whole, partsOf(whole)];
  return [
    `<h2>${escapeXml(file.title || 'Exercise')}: ${percent(scoreOf(whole, attempt))}</h2>`,
    `<p>${escapeXml(file.description ?? '')}</p><p>${statedGivens(file, problem).map(shown).join(', ')}</p>`,
    ...(level === 'cards' ? tasks.slice(-1).map((task) => figureOf(whole, attempt, task)) : []),
    ...parts.flatMap((lesson) => [
      parts.length > 1 ? `<p><b>${shown(capitalised(lesson.end?.title ?? []))}</b></p>` : '',
      ...lesson.tasks.map((task) => sectionOf(lesson, attempt, task)),
    ]),
  ].join('\n');
}

/** Marked work as one page that needs no other file. It carries the drawings, for a lecturer's copy to mark again. */
export function markedPage(handIn: HandIn, lessons: (Lesson | undefined)[]): string {
  const title = escapeXml([handIn.set.title || 'Marked work', handIn.student].filter(Boolean).join(': '));
  return `<!doctype html>
<html lang="en"><meta charset="utf-8">${carrying(handIn)}<title>${title}</title><style>${STYLE}</style>
<h1>${title}</h1>
${lessons.map((lesson, i) => (lesson ? problemOf(lesson, handIn.attempts[i] ?? {}) : '')).join('\n')}
</html>
`;
}
