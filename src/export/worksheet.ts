import { type ScreenVec, type Vec, vec } from '../../geometry/vec';
import type { Step } from '../construction/draft/steps';
import type { View } from '../figure/camera';
import { type DiagramKind, drawDiagram, fitCamera, type Viewport } from '../figure/diagram';
import { maskResults } from '../figure/masking';
import { Pen } from '../figure/pen';
import type { Picture } from '../figure/picture';
import { atStep, type Scene } from '../figure/scene';
import { type Given, givensOf } from '../file/givens';
import { statedGivens } from '../file/stated-givens';
import { withBarNames } from '../problem/bar-names';
import { refuse } from '../problem/errors';
import type { ProblemFile } from '../problem/schema';
import { showAmount } from '../problem/units';
import { wordingOf } from '../problem/wording';
import { joined, type Phrase } from '../text';
import { CENTIMETRE, type Layer, type Page, paragraph, stacked } from './page';
import type { Statement } from './statement';
import { frictionGivens } from './surfaces';

/** In centimetres. */
const PAPERS = { A4: vec(21, 29.7), Letter: vec(21.59, 27.94) };

export interface WorksheetOptions {
  paper?: keyof typeof PAPERS;
  /** The force that a centimetre stands for. Left out, it is the finest round one that fits. */
  scale?: number;
  statement?: Statement;
}

const [MARGIN, CAPTION, MAGNIFY] = [1.5, 0.7, 0.8];
/** With more surfaces than this, they share lines. */
const MOST_ROWS = 5;

interface Room {
  corner: ScreenVec;
  frame: Viewport;
}

type Rooms = Record<DiagramKind, Room>;

const room = (left: number, top: number, width: number, height: number): Room => ({
  corner: vec(left * CENTIMETRE, top * CENTIMETRE),
  frame: { width: width * CENTIMETRE, height: height * CENTIMETRE, magnify: MAGNIFY },
});

/** The space diagram above the squared paper, or beside it. */
function layouts(paper: Vec, top: number): Rooms[] {
  const [width, height] = [Math.floor(paper.x - 2 * MARGIN), Math.floor(paper.y - MARGIN - top - CAPTION)];
  return [
    { space: room(MARGIN, top + CAPTION, width, 8), force: room(MARGIN, top + CAPTION + 9, width, height - 9) },
    { space: room(MARGIN, top + CAPTION, 7, 13), force: room(MARGIN + 7, top + CAPTION, width - 7, height) },
  ];
}

/** What a centimetre stands for when a diagram fills its room. */
const tightScale = (kind: DiagramKind, scene: Scene, { frame }: Room): number =>
  CENTIMETRE / fitCamera(kind, scene, frame).zoom;

function roundedUp(least: number, leads = [1, 2, 5, 10]): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return Number(((leads.find((lead) => lead * power >= least) ?? 10) * power).toPrecision(2));
}

function squaredPaper(view: View): Picture {
  const [pen, { width, height }] = [new Pen(view), view];
  for (let half = 0; half * CENTIMETRE <= 2 * Math.max(width, height) + 1; half++) {
    const at = (half * CENTIMETRE) / 2;
    const style = { stroke: 'faint', width: half % 2 ? 0.3 : 0.7, alpha: half % 2 ? 0.35 : 0.6 } as const;
    if (at < width + 1) pen.rule(vec(at, 0), vec(at, height), style);
    if (at < height + 1) pen.rule(vec(0, at), vec(width, at), style);
  }
  return pen.finish();
}

const named = ({ problem }: Scene, amount: number, kind: 'force' | 'length'): string =>
  `1 cm = ${showAmount(amount, kind, problem.units)}`;

/** What a centimetre stands for in each diagram. A space diagram with no lengths has no scale. */
function scalesOf(scene: Scene, rooms: Rooms, chosen?: number): { force: number; space?: number } {
  const finest = tightScale('force', scene, rooms.force);
  if (chosen !== undefined && !(chosen >= 0.95 * finest)) {
    const [wanted, fitting] = [chosen, roundedUp(finest)].map((scale) => named(scene, scale, 'force'));
    refuse(`At ${wanted} the polygon does not fit the page. ${fitting} does.`);
  }
  const hasLengths = scene.sheet === undefined && scene.problem.bodies.some(({ rigid }) => rigid);
  const space = hasLengths ? roundedUp(tightScale('space', scene, rooms.space), [1, 2, 2.5, 4, 5, 10]) : undefined;
  return { force: chosen ?? roundedUp(finest), space };
}

/** The step that lays off the first known forces. A machine's may already close its polygon, and the paper is then blank. */
function openingStep(steps: Step[], sheet?: string): number {
  const index = steps.findIndex(
    ({ marks, machine, aside }) => machine === sheet && !aside && marks.some(({ diagram }) => diagram === 'force'),
  );
  const isKnown = steps[index]?.marks.every((mark) => mark.kind === 'side' && mark.role === 'known');
  return isKnown && !steps[index]?.trial ? index : -1;
}

function captionOf(kind: DiagramKind, scene: Scene, scale?: number): string {
  if (!scale) return 'Space diagram';
  if (kind === 'space') return `Space diagram: ${named(scene, scale, 'length')}`;
  return `Force polygon: ${named(scene, scale, 'force')}. Print at 100 %, so that a bold square is 1 cm.`;
}

/** A diagram under its caption, placed as the finished one is. */
function layersOf(kind: DiagramKind, shown: Scene, finished: Scene, { corner, frame }: Room, scale?: number): Layer[] {
  const camera = fitCamera(kind, finished, frame);
  const view = { ...frame, camera: scale ? { ...camera, zoom: CENTIMETRE / scale } : camera };
  const caption = paragraph([captionOf(kind, finished, scale)], frame.width, 12, 'ink', 2);
  const pictures = [...(kind === 'force' ? [squaredPaper(view)] : []), drawDiagram(kind, shown, view).finish()];
  return [
    { left: corner.x, top: corner.y - CAPTION * CENTIMETRE, picture: caption },
    ...pictures.map((picture) => ({ left: corner.x, top: corner.y, picture })),
  ];
}

/** The problem's numbers, with each coefficient of friction beside the surface that it belongs to. */
function givenLines(file: ProblemFile, scene: Scene): Phrase[] {
  const { lines, params } = frictionGivens(scene);
  const isFriction = ({ path }: Given): boolean =>
    path[0] === 'params' ? params.has(String(path[1])) : /^(mu|muK|collarMu)$/.test(String(path.at(-1)));
  const others = givensOf(file).filter((given) => !lines.length || !isFriction(given));
  const perRow = Math.ceil(lines.length / MOST_ROWS);
  const rows = lines.flatMap((_, i) => (i % perRow ? [] : [joined(lines.slice(i, i + perRow), ';   ')]));
  return [joined(statedGivens(file, scene.problem, others), ',   '), ...rows].filter((line) => line.length);
}

/** Two files' pages, at one true scale: the problem with its first known forces laid off, and its construction. */
export function worksheetOf(
  file: ProblemFile,
  scene: Scene,
  { paper = 'A4', scale, statement }: WorksheetOptions = {},
): [handout: Page, solution: Page] {
  const { problem, drawing, sheet } = scene;
  const scaled = drawing?.panels.some(({ machine, unscaled }) => machine === sheet && !unscaled);
  if (!drawing || !scaled) refuse('There is no force polygon here to draw to scale.');
  const size = PAPERS[paper];
  const textWidth = (size.x - 2 * MARGIN) * CENTIMETRE;
  const mask = maskResults(problem, scene.naming);
  const given = [wordingOf(file), ...givenLines(file, { ...scene, mask })];
  const [asking, answering] = [statement?.question, statement?.answer].map((last) =>
    [...given, ...(last ? [last] : [])].map((text) => paragraph(withBarNames(problem, text), textWidth, 14, 'ink', 6)),
  );
  const headed = (title: string, texts: Picture[] = []): ReturnType<typeof stacked> =>
    stacked([paragraph([title], textWidth, 22, 'ink', 1), ...texts], MARGIN * CENTIMETRE, MARGIN * CENTIMETRE);

  const finished = atStep({ ...scene, exaggerated: false }, Number.POSITIVE_INFINITY);
  const scaleIn = ({ force }: Rooms): number => roundedUp(tightScale('force', finished, force));
  const choices = layouts(size, Math.max(headed('', asking).bottom, headed('', answering).bottom) / CENTIMETRE + 0.2);
  const rooms = choices.reduce((best, each) => (scaleIn(each) < scaleIn(best) ? each : best));
  const scales = scalesOf(finished, rooms, scale);
  const title = problem.title || 'Worksheet';
  const page = (heading: string, space: Scene, force: Scene): Page => ({
    title: heading,
    width: size.x * CENTIMETRE,
    height: size.y * CENTIMETRE,
    layers: [
      ...headed(heading, space.mask ? asking : answering).layers,
      ...layersOf('space', space, finished, rooms.space, scales.space),
      ...layersOf('force', force, finished, rooms.force, scales.force),
    ],
  });
  return [
    page(title, { ...finished, step: -1, mask }, { ...finished, step: openingStep(drawing.steps, sheet), mask }),
    page(`${title}: solution`, finished, finished),
  ];
}
