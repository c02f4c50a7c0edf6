import { boxAround } from '../../../geometry/polygon';
import { direction, distance, step, sub, unit, vec } from '../../../geometry/vec';
import { type Camera, framing, toPixels, type View } from '../../figure/camera';
import { drawDiagram, fitCamera, type Viewport } from '../../figure/diagram';
import { spotsAlong } from '../../figure/drafting';
import { forceInks } from '../../figure/palette';
import type { Pen } from '../../figure/pen';
import type { Picture, Style } from '../../figure/picture';
import type { Scene } from '../../figure/scene';
import { layoutOf } from '../../figure/space/layout';
import { showAmount } from '../../problem/units';
import { forceName, symbolName } from '../../text';
import { type Attempt, type Stroke, workOn } from '../attempt';
import { drawEndless, drawPencil, drawStrokes, type Named } from '../draw-paper';
import { practiceScene } from '../scene';
import type { Caught } from '../snap';
import { aimedBy, isDrawnInSpace, type Lesson, partWith, sidesOf, type Task } from '../tasks';
import { inkedFor } from './guide';
import { apexOf, modelStrokes } from './model';

/** The figure, with room for the point of concurrency and for arrows round the body. It keeps still from task to task. */
export function spaceCamera(whole: Lesson, task: Task, frame: Viewport): Camera {
  const last =
    task.machine === undefined && partWith(whole, task).tasks.findLast(({ machine }) => machine === undefined);
  const scene = practiceScene(whole, {}, last || task);
  const view: View = { ...frame, camera: fitCamera('space', scene, frame, scene.step) };
  if (whole.level === 'cards' || task.machine !== undefined) return view.camera;
  const meetings = partWith(whole, task).tasks.flatMap((each) =>
    each.kind === 'meet' ? [toPixels(view, each.at)] : [],
  );
  const pen = drawDiagram('space', scene, view);
  const [{ min, max }, { bottom, right, top }] = [pen.content(), pen.reserved];
  const room = { min: vec(0, bottom), max: vec(frame.width - right, frame.height - top) };
  return framing(view, boxAround([min, max, ...meetings], 0.035 * Math.min(frame.width, frame.height)), room);
}

/** What each name on a stroke looks like. */
export function namesIn({ problem, tasks }: Lesson, task: Task): Named[] {
  const ofMachine = tasks.flatMap((each): Named[] =>
    each.kind === 'lean' && each.machine !== undefined
      ? [{ name: each.lean.name, label: [symbolName(each.lean.name)], ink: each.ink, role: 'sought' }]
      : [],
  );
  const forces = problem.forces.map(
    ({ id }): Named => ({ name: id, label: [forceName(id)], ink: forceInks(problem)(id), role: 'sought' }),
  );
  return [...sidesOf(task), ...(task.machine === undefined ? forces : ofMachine)];
}

function drawModel(pen: Pen, strokes: Stroke[]): void {
  const dashed: Style = { stroke: 'accent', width: 1.2, dash: [7, 5] };
  for (const { kind, ...ends } of strokes) {
    const [from, to] = [pen.at(ends.from), pen.at(ends.to)];
    if (kind === 'line') drawEndless(pen, from, to, 'accent', dashed.dash);
    else if (kind === 'arrow') pen.arrow(from, to, dashed, { head: 10 });
    else pen.circle(from, kind === 'point' ? pen.px(9) : distance(from, to), dashed);
  }
}

/** Names a ruled line, a little way along it. */
function nameLine(pen: Pen, stroke: Stroke, { label, ink }: Named): void {
  const [from, along] = [pen.at(stroke.from), unit(sub(stroke.to, stroke.from))];
  const spots = [130, -130, 200, -200].flatMap((run) =>
    spotsAlong(step(from, along, pen.px(run)), step(from, along, pen.px(run + 1))),
  );
  pen.label(label, spots, { ink, minor: true });
}

interface Showing {
  /** The stroke under the pencil, and the pencil's point. */
  live?: Stroke;
  pencil?: Caught;
  /** Lay the faultless drawing under the student's. */
  model?: boolean;
}

/** The space diagram with the student's work on it. */
export function spacePicture(
  whole: Lesson,
  attempt: Attempt,
  task: Task,
  scene: Scene,
  view: View,
  { live, pencil, model }: Showing = {},
): Picture {
  const [lesson, pen] = [partWith(whole, task), drawDiagram('space', scene, view)];
  const [names, isDrawn] = [namesIn(lesson, task), isDrawnInSpace(lesson, task)];
  const own = workOn(attempt, task.key).strokes.filter(({ surface }) => surface === 'space');
  const strokes = [...inkedFor(lesson, attempt, task), ...own];
  const hasLengths = task.machine === undefined && layoutOf(scene.problem).toScale;
  const sizeOf = ({ kind, from, to }: Stroke): string | undefined =>
    hasLengths && kind !== 'arrow' ? showAmount(distance(from, to), 'length', scene.problem.units) : undefined;
  const normal = isDrawn && task.kind === 'lean' ? task.lean.normal : undefined;
  // Any other line lies along an arrow that has its name already.
  const aimed = lesson.tasks.map(aimedBy);
  pen.within({ loose: true }, () => {
    if (isDrawn && task.kind === 'lean') {
      const ends = [-1, 1].map((way) =>
        step(pen.at(apexOf(lesson, task)), direction(task.lean.normal), way * pen.px(110)),
      );
      pen.path(ends, { stroke: task.ink, width: 1, dash: [4, 4] });
      pen.label(
        ['normal'],
        ends.flatMap((end) => spotsAlong(end, step(end, direction(task.lean.normal), 1))),
        { ink: task.ink, minor: true },
      );
    }
    if (model && isDrawnInSpace(lesson, task)) drawModel(pen, modelStrokes(lesson, task));
    drawStrokes(pen, strokes, names, { live, sizeOf, normal });
    for (const stroke of strokes) {
      const named =
        stroke.kind === 'line' && aimed.includes(stroke.name) && names.find(({ name }) => name === stroke.name);
      if (named) nameLine(pen, stroke, named);
    }
    if (pencil) drawPencil(pen, pencil);
  });
  return pen.finish();
}
