import { middleOf, sizeOf } from '../../../geometry/polygon';
import { distance, length, type SpaceVec } from '../../../geometry/vec';
import { type Force, hasSurface } from '../../problem/force';
import { partOf } from '../../problem/table';
import { listGivens } from '../givens/list';
import { drawMark, timedMarks } from '../marks';
import { hueInk } from '../palette';
import type { Pen } from '../pen';
import { drawScaleBar, drawScaleNote } from '../scale-bar';
import type { Scene } from '../scene';
import { drawBody } from './bodies';
import { backToFront } from './figures';
import { drawCord, drawWrap } from './fittings';
import { drawInsets } from './insets';
import { drawGround, drawWedgeAngle } from './slopes';
import { Stage } from './stage';

/** How much of its ink is left to whatever the current step is not about. */
const OUT_OF_FOCUS = 0.35;

function drawConstruction(stage: Stage): void {
  const { pen, scene, layout, progress } = stage;
  const [middle, reach] = [middleOf(layout.box), (scene.problem.studies.length ? 3 : 1.1) * length(sizeOf(layout.box))];
  const isNear = (point: SpaceVec): boolean => distance(point, middle) <= reach;
  for (const { mark, context } of timedMarks(scene, 'space')) {
    const placing = { at: (point: SpaceVec) => stage.at(mark.on, point), isNear };
    const ink = mark.hue !== undefined ? hueInk(mark.hue) : mark.kind === 'curve' ? 'ink' : progress.inkOf(mark.force);
    pen.within(context, () => drawMark(pen, stage.exaggeration?.redrawn(mark) ?? mark, placing, ink));
  }
}

/** A force's place on a rigid body can be dragged, unless it follows from its ends. */
function placeHandle(stage: Stage, force: Force): void {
  const { on, by = '', at } = force;
  if (
    !at ||
    force.span ||
    force.face ||
    force.strand ||
    ![on, by].some((body) => stage.layout.figures.get(body)?.body.rigid)
  )
    return;
  stage.handle(force, 'at', 'Place of', stage.at(on, at), { kind: 'place', field: 'at' });
}

/** All that is left behind when the bodies are freed. */
function drawSurroundings(stage: Stage): void {
  const { pen, layout } = stage;
  const { problem, pictures } = stage.scene;
  for (const ground of layout.ground) drawGround(stage, ground);
  // Surfaces go behind the brackets that stand on them.
  for (const force of problem.forces.toSorted((a, b) => Number(hasSurface(b)) - Number(hasSurface(a))))
    stage.pictureOf(force).fixture?.(stage, force);
  for (const cord of layout.cords) drawCord(stage, cord);
  for (const machine of problem.machines) {
    const force = stage.progress.force(machine.carries);
    if (force)
      pen.within({ part: { kind: 'machine', id: machine.id } }, () =>
        partOf(pictures.machines, machine).along?.(stage, force),
      );
  }
}

export function drawSpaceDiagram(pen: Pen, scene: Scene): void {
  const stage = new Stage(pen, scene);
  if (scene.only?.part === 'moving') {
    drawConstruction(stage);
    return;
  }
  const [{ layout, progress }, { forces }] = [stage, scene.problem];
  const figures = [...layout.figures.values()];
  const focus = progress.isFinished ? [] : (scene.drawing?.steps[scene.step]?.bodies ?? []);
  const each = (layer: 'beneath' | 'upon' | 'draw'): void => {
    for (const force of forces.filter((force) => stage.pictureOf(force)[layer])) {
      const fade = focus.length === 0 || focus.some((id) => id === force.on || id === force.by) ? 1 : OUT_OF_FOCUS;
      pen.within({ part: { kind: 'force', id: force.id }, fade }, () => {
        stage.pictureOf(force)[layer]?.(stage, force);
        if (layer === 'draw') placeHandle(stage, force);
      });
    }
  };
  const drawn = pen.shapesOf(() => {
    if (!scene.apart) drawSurroundings(stage);
    each('beneath');
    for (const figure of backToFront(figures))
      pen.within({ part: { kind: 'body', id: figure.body.id } }, () =>
        drawBody(stage, figure, figures.indexOf(figure)),
      );
    for (const figure of figures) drawWrap(stage, figure);
    each('upon');
  });
  if (!scene.only) drawConstruction(stage);
  // Reactions come and go with the steps, and the dimensions must stay put.
  const loads = pen
    .shapesOf(() => each('draw'))
    .filter(({ part, kind }) => {
      const force = progress.force(part?.id);
      return force && (force.role === 'load' || (hasSurface(force) && kind !== 'arrow'));
    });
  for (const figure of figures) drawWedgeAngle(stage, figure);
  stage.givens(() => {
    scene.pictures.drafting.dimension?.(stage, [...drawn, ...loads]);
    listGivens(pen, scene, stage.listed);
  });
  if (stage.exaggeration) {
    drawScaleNote(pen, 'Not to scale: friction circles are enlarged');
    return;
  }
  const insets = forces.flatMap((force) => stage.pictureOf(force).inset?.(stage, force) ?? []);
  drawInsets(stage, insets);
  if (layout.toScale) drawScaleBar(pen, scene.problem.units.length);
}
