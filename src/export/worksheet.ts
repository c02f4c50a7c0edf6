import { type Vec, vec } from '../../geometry/vec';
import type { View } from '../figure/camera';
import { type DiagramKind, drawDiagram, fitCamera, type Viewport } from '../figure/diagram';
import { maskResults } from '../figure/masking';
import { Pen } from '../figure/pen';
import type { Picture } from '../figure/picture';
import type { Scene } from '../figure/scene';
import { atStep } from '../figure/scene';
import { givensOf } from '../file/givens';
import { statedGivens } from '../file/stated-givens';
import { refuse } from '../problem/errors';
import { questionOf } from '../problem/question';
import type { ProblemFile } from '../problem/schema';
import { showAmount } from '../problem/units';
import { joined } from '../text/phrase';
import { CENTIMETRE, type Page, paragraph, stacked } from './page';

/** In centimetres. */
export const PAPERS = { A4: vec(21, 29.7), Letter: vec(21.59, 27.94) };

export interface WorksheetOptions {
  paper?: keyof typeof PAPERS;
  /** The force that a centimetre stands for. Left out, it is the finest round one that fits. */
  scale?: number;
}

const [MARGIN, CAPTION, MAGNIFY] = [1.5, 0.7, 0.8];

interface Room {
  corner: Vec;
  frame: Viewport;
}

const room = (left: number, top: number, width: number, height: number): Room => ({
  corner: vec(left * CENTIMETRE, top * CENTIMETRE),
  frame: { width: width * CENTIMETRE, height: height * CENTIMETRE, magnify: MAGNIFY },
});

/** The space diagram above the squared paper, or beside it. */
function layouts(paper: Vec, top: number): Record<DiagramKind, Room>[] {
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

function viewAt(kind: DiagramKind, scene: Scene, { frame }: Room, scale?: number): View {
  const camera = fitCamera(kind, scene, frame);
  return { ...frame, camera: scale ? { ...camera, zoom: CENTIMETRE / scale } : camera };
}

function squaredPaper(view: View): Picture {
  const [pen, { width, height }] = [new Pen(view), view];
  for (let half = 0; half * CENTIMETRE <= 2 * Math.max(width, height) + 1; half++) {
    const [at, style] = [
      (half * CENTIMETRE) / 2,
      { stroke: 'faint', width: half % 2 ? 0.3 : 0.7, alpha: half % 2 ? 0.35 : 0.6 } as const,
    ];
    if (at < width + 1) pen.rule(vec(at, 0), vec(at, height), style);
    if (at < height + 1) pen.rule(vec(0, at), vec(width, at), style);
  }
  return pen.finish();
}

/** Two pages at a true scale: the problem with its first known forces laid off, and the construction, to be measured. */
export function worksheetOf(
  file: ProblemFile,
  scene: Scene,
  { paper = 'A4', scale: chosen }: WorksheetOptions = {},
): Page[] {
  const { problem, drawing, sheet } = scene;
  const steps = drawing?.steps ?? [];
  const scaled = drawing?.panels.some(({ machine, unscaled }) => machine === sheet && !unscaled);
  if (!drawing || !scaled) refuse('There is no force polygon here to draw to scale.');
  const size = PAPERS[paper];
  const textWidth = (size.x - 2 * MARGIN) * CENTIMETRE;
  const mask = maskResults(problem, drawing, givensOf(file));
  const headed = (title: string): ReturnType<typeof stacked> => {
    const givens = joined(statedGivens(file, problem), ',   ');
    const texts = [
      paragraph([title], textWidth, 22, 'ink', 1),
      paragraph(mask(questionOf(file)), textWidth, 14, 'ink', 3),
      paragraph(givens, textWidth, 14, 'ink', 3),
    ];
    return stacked(texts, MARGIN * CENTIMETRE, MARGIN * CENTIMETRE);
  };

  const finished = atStep(scene, Number.POSITIVE_INFINITY);
  const rooms = layouts(size, headed('').bottom / CENTIMETRE + 0.2).reduce((best, each) =>
    roundedUp(tightScale('force', finished, each.force)) < roundedUp(tightScale('force', finished, best.force))
      ? each
      : best,
  );
  const finest = tightScale('force', finished, rooms.force);
  const named = (amount: number, kind: 'force' | 'length'): string =>
    `1 cm = ${showAmount(amount, kind, problem.units)}`;
  if (chosen !== undefined && !(chosen >= 0.95 * finest))
    refuse(
      `At ${named(chosen, 'force')} the polygon does not fit the page. ${named(roundedUp(finest), 'force')} does.`,
    );
  const hasLengths = sheet === undefined && problem.bodies.some(({ rigid }) => rigid);
  const scales = {
    force: chosen ?? roundedUp(finest),
    space: hasLengths ? roundedUp(tightScale('space', finished, rooms.space), [1, 2, 2.5, 4, 5, 10]) : undefined,
  };
  const captions = {
    space: scales.space ? `Space diagram: ${named(scales.space, 'length')}` : 'Space diagram',
    force: `Force polygon: ${named(scales.force, 'force')}. Print at 100 %, so that a bold square is 1 cm.`,
  };

  // A machine's first step may already close its polygon, and the student is then given blank paper.
  const opening = steps.findIndex(
    ({ marks, machine }) => machine === sheet && marks.some(({ diagram }) => diagram === 'force'),
  );
  const isKnown =
    steps[opening]?.marks.every((mark) => mark.kind === 'side' && mark.role === 'known') && !steps[opening]?.trial;
  const begun = { space: { ...finished, step: -1, mask }, force: { ...finished, step: isKnown ? opening : -1, mask } };
  const title = problem.title || 'Worksheet';
  return [
    { title, scenes: begun },
    { title: `${title}: solution`, scenes: { space: finished, force: finished } },
  ].map((page) => {
    const diagrams = (['space', 'force'] as const).flatMap((kind) => {
      const { corner, frame } = rooms[kind];
      const view = viewAt(kind, finished, rooms[kind], scales[kind]);
      const pictures = [
        ...(kind === 'force' ? [squaredPaper(view)] : []),
        drawDiagram(kind, page.scenes[kind], view).finish(),
      ];
      return [
        {
          left: corner.x,
          top: corner.y - CAPTION * CENTIMETRE,
          picture: paragraph([captions[kind]], frame.width, 12, 'ink', 2),
        },
        ...pictures.map((picture) => ({ left: corner.x, top: corner.y, picture })),
      ];
    });
    return {
      title,
      width: size.x * CENTIMETRE,
      height: size.y * CENTIMETRE,
      layers: [...headed(page.title).layers, ...diagrams],
    };
  });
}
