import { type Box, boxAround, middleOf, sizeOf } from '../../geometry/polygon';
import {
  type AnyVec,
  type ForceVec,
  length,
  type OnScreen,
  ORIGIN,
  type ScreenVec,
  type SpaceVec,
  scale,
  sub,
  vec,
} from '../../geometry/vec';
import { withBarNames } from '../problem/bar-names';
import type { Machine } from '../problem/machines';
import { type Camera, framing, panned, type View, type WorldVec } from './camera';
import { drawForceDiagram, figureCount } from './force-diagram';
import { drawMachineDiagram, machineSize } from './machine-diagram';
import { pointsOf } from './panels';
import { Pen } from './pen';
import type { Scene } from './scene';
import { boxOf } from './space/figures';
import { insetCount, insetMerit } from './space/insets';
import { layoutOf } from './space/layout';
import { drawSpaceDiagram } from './space/space-diagram';
import type { Steady } from './steady';

export type DiagramKind = 'space' | 'force';
export type Viewport = Omit<View, 'camera'>;

type VecOf = { space: SpaceVec; force: ForceVec };

/** The canvas hands the tools points of either diagram. This is the one place where they are told apart. */
export const inDiagram = <Kind extends DiagramKind>(_kind: Kind, point: WorldVec): VecOf[Kind] => point as VecOf[Kind];

const MARGIN = 20;
const [ROUNDS, HASTY_ROUNDS] = [6, 3];
/** The bodies are not made smaller than this share of the page for the sake of the construction. */
const LEAST_SPAN = 0.53;
/** Nor smaller than this for the sake of their labels. */
const GOOD_SPAN = 0.66;
/** The sizes of text that are tried in turn, and the smallest that is ever used. */
const PRINTS = [1, 0.86, 0.74];
export const LEAST_MAGNIFY = 0.85;
/** How many labels may stand on leaders before the text is made smaller: at a desk, and in a hall. */
const [FEW_LEADERS, HALL_LEADERS] = [2, 5];

/** A problem with more forces than this is too slow to draw for one fit to be tried against another. */
const MOST_TRIED = 150;
/** With more than this, nearly all labels are left out, and the fit does not wait for their places. */
const MOST_LABELLED = 400;
export const isVast = ({ problem }: Scene): boolean => problem.forces.length > MOST_TRIED;

const machineOf = ({ problem, sheet }: Scene): Machine | undefined => problem.machines.find(({ id }) => id === sheet);

export function drawDiagram(kind: DiagramKind, scene: Scene, view: View, steady?: Steady): Pen {
  const printed = { ...view, magnify: view.magnify * (view.camera.print ?? 1) };
  const pen = new Pen(printed, (phrase) => withBarNames(scene.problem, scene.mask?.(phrase) ?? phrase), steady);
  pen.looksAhead = scene.step >= 0;
  const machine = machineOf(scene);
  if (kind === 'force') drawForceDiagram(pen, scene);
  else if (machine) drawMachineDiagram(pen, scene, machine);
  else drawSpaceDiagram(pen, scene);
  return pen;
}

/** The part of the page that a fitted drawing may take. */
function roomIn({ view, reserved }: Pen): Box<OnScreen> {
  const { width, height, magnify } = view;
  const margin = Math.min(MARGIN * magnify, width / 24, height / 20);
  return {
    min: vec(margin, reserved.bottom + (reserved.bottom ? margin / 2 : margin)),
    max: vec(width - margin - reserved.right, height - margin - reserved.top),
  };
}

/** Arrows and labels keep their size on the screen, so the fit is found by a few rounds of drawing. */
function fitFrom(kind: DiagramKind, scene: Scene, frame: Viewport, start: Camera, withLabels = true): Camera {
  const tried: { camera: Camera; fill: number }[] = [];
  for (let camera = start; tried.length < (isVast(scene) ? HASTY_ROUNDS : ROUNDS);) {
    const view = { ...frame, camera };
    const pen = drawDiagram(kind, scene, view);
    if (pen.isBlank) return start;
    const [content, room, last] = [
      pen.content(withLabels && scene.problem.forces.length <= MOST_LABELLED),
      roomIn(pen),
      tried.at(-1),
    ];
    const next = framing(view, content, room);
    const fill = camera.zoom / next.zoom;
    tried.push({ camera: panned(camera, sub(middleOf(room), middleOf(content))), fill });
    // The share of the room that is filled grows in a straight line with the zoom, though not from nothing.
    const growth = last ? (fill - last.fill) / (camera.zoom - last.camera.zoom) : 1 / next.zoom;
    const zoom = Math.max(0.3 * next.zoom, Math.min(3 * next.zoom, camera.zoom + (0.997 - fill) / growth));
    // A figure with no size of its own would be enlarged without end.
    if (Math.abs(fill - 0.997) < 0.006 || !(growth * camera.zoom > 0.02)) break;
    camera = { ...next, zoom };
  }
  const miss = ({ fill }: { fill: number }): number => (fill > 1.003 ? fill : 1 - fill);
  return tried.reduce((best, each) => (miss(each) < miss(best) - 1e-6 ? each : best)).camera;
}

/** The share of the page that the bodies span, the longer way. */
function bodySpan(scene: Scene, view: View): number {
  const [{ figures, toScale }, { width, height, camera }] = [layoutOf(scene.problem), view];
  const share = ({ x, y }: AnyVec): number => Math.max(x / width, y / height);
  const own = share(scale(sizeOf(boxOf(figures.values())), camera.zoom));
  // A knot has no size, and a weight on a long cord little, so those count with their cords.
  return toScale || own > 0.25 ? own : share(sizeOf(drawDiagram('space', scene, view).content(false)));
}

/** Closes in until the bodies span a share of the page, or `bare` without its labels fills it. */
function closeOn(bare: Scene, frame: Viewport, whole: Camera, share: number): Camera {
  const span = bodySpan(bare, { ...frame, camera: whole });
  if (span >= share || span === 0) return whole;
  const zoom = Math.min(fitFrom('space', bare, frame, whole, false).zoom, (whole.zoom * share) / span);
  if (!(zoom > 1.02 * whole.zoom)) return whole;
  const pen = drawDiagram('space', bare, { ...frame, camera: { ...whole, zoom } });
  const room = roomIn(pen);
  const into = ({ min, max }: Box<OnScreen>, wish: ScreenVec): ScreenVec => {
    const along = (axis: 'x' | 'y'): number => {
      const [least, most] = [room.min[axis] - min[axis], room.max[axis] - max[axis]];
      return least > most ? (least + most) / 2 : Math.max(least, Math.min(wish[axis], most));
    };
    return vec(along('x'), along('y'));
  };
  return panned({ ...whole, zoom }, into(pen.content(false), sub(middleOf(room), middleOf(pen.content()))));
}

/**
 * Where showing everything would make the bodies small, labels do without their first choice of place, and if that is
 * not enough, far parts of the construction leave the page.
 */
function closeOnBodies(scene: Scene, frame: Viewport, whole: Camera): Camera {
  const { drawing, problem, apart } = scene;
  if (apart || isVast(scene)) return whole;
  const closer = closeOn(scene, frame, whole, GOOD_SPAN);
  // A beam's diagrams and a cable's shape are the answer itself.
  if (!drawing || problem.studies.length) return closer;
  return closeOn({ ...scene, unconstructed: true }, frame, closer, LEAST_SPAN);
}

function roughSize(kind: DiagramKind, scene: Scene): number {
  const machine = machineOf(scene);
  if (kind === 'force') {
    const marks = (scene.drawing?.steps ?? [])
      .flatMap((step) => (step.machine === scene.sheet ? step.marks : []))
      .filter((mark) => mark.diagram === 'force');
    return length(sizeOf(boxAround(marks.flatMap(pointsOf)))) || 250;
  }
  const { box, unit } = layoutOf(scene.problem);
  return machine ? machineSize(machine, scene) : Math.max(length(sizeOf(box)), 6 * unit);
}

/** How many figures are worth trying in a row. */
function columnChoices(kind: DiagramKind, scene: Scene, { width, height, plain }: Viewport): number[] {
  if (kind === 'space') return insetCount(scene) && !plain ? [1, 2] : [1];
  const count = Math.max(1, figureCount(scene));
  const even = Math.round(Math.sqrt((count * width) / height));
  const choices = isVast(scene) ? [even] : count <= 4 ? [even, 1, 2, count] : [even, even - 1, even + 1];
  return [...new Set(choices.map((columns) => Math.min(count, Math.max(1, columns))))];
}

/** How large a view draws its diagram and its insets. One that the bodies leave half empty counts for much less. */
export function meritOf(kind: DiagramKind, scene: Scene, view: View): number {
  if (kind === 'force' || scene.sheet !== undefined) return view.camera.zoom;
  const filled = layoutOf(scene.problem).toScale ? Math.min(1, bodySpan(scene, view) / LEAST_SPAN) : 1;
  return view.camera.zoom * insetMerit(scene, view) * (filled || 1) ** 3;
}

/** The camera that shows the construction, at whatever step, as large as it can with text of this size. */
export function fitAt(print: number, kind: DiagramKind, scene: Scene, frame: Viewport, step = Infinity): Camera {
  const [finished, printed] = [
    { ...scene, step, stretch: undefined },
    { ...frame, magnify: print * frame.magnify },
  ];
  const zoom = Math.min(frame.width, frame.height) / roughSize(kind, scene);
  const merit = (camera: Camera): number => meritOf(kind, scene, { ...printed, camera });
  const best = columnChoices(kind, scene, frame)
    .map((columns) => fitFrom(kind, finished, printed, { centre: ORIGIN, zoom, columns }))
    .reduce((best, camera) => (merit(camera) > 1.03 * merit(best) ? camera : best));
  if (kind === 'force') return { ...best, zoom: (scene.roomy ? 0.5 : 1) * best.zoom, print };
  return { ...(scene.sheet === undefined ? closeOnBodies(finished, printed, best) : best), print };
}

/** Whether labels are short of room, or take so much that the bodies are small. */
function isCrowded(kind: DiagramKind, scene: Scene, view: View, step: number): boolean {
  const isSized = kind === 'space' && scene.sheet === undefined && !scene.apart && layoutOf(scene.problem).toScale;
  if (isSized && bodySpan(scene, view) < 0.5) return true;
  return [step, ...(kind === 'space' && step >= 0 ? [-1] : [])].some((step) => {
    const pen = drawDiagram(kind, { ...scene, step, stretch: undefined }, view);
    pen.finish();
    const { squeezed, led } = pen.lettering.strain;
    return squeezed > 0 || led > (view.projected ? HALL_LEADERS : FEW_LEADERS);
  });
}

/** The fitted camera, with the largest text that the figure has room for. */
export function fitCamera(kind: DiagramKind, scene: Scene, frame: Viewport, step = Number.POSITIVE_INFINITY): Camera {
  const least = frame.plain ? 1 : Math.min(1, LEAST_MAGNIFY / frame.magnify);
  for (const print of PRINTS.filter((print) => print > 1.04 * least && !isVast(scene))) {
    const camera = fitAt(print, kind, scene, frame, step);
    if (!isCrowded(kind, scene, { ...frame, camera }, step)) return camera;
  }
  return fitAt(least, kind, scene, frame, step);
}
