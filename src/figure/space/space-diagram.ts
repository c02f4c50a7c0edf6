import { middleOf, sizeOf } from '../../../geometry/polygon';
import { distance, length, type ScreenVec, type SpaceVec } from '../../../geometry/vec';
import { cordOf } from '../../problem/cord';
import { type Force, hasSurface } from '../../problem/force';
import { partOf } from '../../problem/table';
import { listGivens } from '../givens/list';
import { drawMark, timedMarks } from '../marks';
import { hueInk } from '../palette';
import { Pen } from '../pen';
import type { Shape } from '../picture';
import { drawScaleBar, drawScaleNote } from '../scale-bar';
import type { Scene } from '../scene';
import { drawBody } from './bodies';
import { type BodyFigure, backToFront } from './figures';
import { drawCord, drawWrap } from './fittings';
import { drawInsets, type Inset } from './insets';
import { drawBarePegs } from './pegs';
import { drawGround, drawWedgeAngle } from './slopes';
import { GHOST, Stage } from './stage';

/** How much of its ink is left to whatever the current step is not about. */
const OUT_OF_FOCUS = 0.35;

const fadeOfBody = (stage: Stage, id: string): number => (stage.isGhost(id) ? GHOST : 1);

function fadeOfForce(stage: Stage, force: Force): number {
  const { progress, scene, freed } = stage;
  if (freed.length) return stage.actsOnFreed(force) ? 1 : GHOST;
  const focus = progress.isFinished ? [] : (scene.drawing?.steps[scene.step]?.bodies ?? []);
  return focus.length === 0 || focus.some((id) => id === force.on || id === force.by) ? 1 : OUT_OF_FOCUS;
}

function drawConstruction(stage: Stage): void {
  const { pen, scene, layout, progress } = stage;
  const [middle, size] = [middleOf(layout.box), length(sizeOf(layout.box))];
  // A funicular and a beam's diagrams hang far below the body, and are the answer itself.
  const within = (reach: number) => (point: SpaceVec) => distance(point, middle) <= reach * size;
  const isBeam = scene.problem.studies.every(({ type }) => type === 'beam');
  const [isNear, meetsNear] = [within(scene.problem.studies.length ? 3 : 1.1), within(isBeam ? 1.1 : 3)];
  for (const { mark, context } of timedMarks(scene, 'space')) {
    const at = (point: SpaceVec): ScreenVec => stage.at(mark.on, point);
    const placing = { at, isNear: mark.kind === 'line' || mark.kind === 'point' ? meetsNear : isNear };
    const ink = mark.hue !== undefined ? hueInk(mark.hue) : mark.kind === 'curve' ? 'ink' : progress.inkOf(mark.force);
    // What this step draws is never a ghost, whichever body it lies on.
    const fade = (context.fade ?? 1) * (context.drawn ? 1 : fadeOfBody(stage, mark.on));
    pen.within({ ...context, fade }, () => drawMark(pen, stage.exaggeration?.redrawn(mark) ?? mark, placing, ink));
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
  drawBarePegs(stage);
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

function drawLayer(stage: Stage, layer: 'beneath' | 'upon' | 'draw'): void {
  for (const force of stage.scene.problem.forces.filter((force) => stage.pictureOf(force)[layer])) {
    const isReaction = layer === 'draw' && force.role === 'support' && !cordOf(force);
    const hidden = isReaction && stage.progress.withholds('reactions');
    const draw = (): void =>
      stage.pen.within({ part: { kind: 'force', id: force.id }, fade: fadeOfForce(stage, force), hidden }, () => {
        stage.pictureOf(force)[layer]?.(stage, force);
        if (layer === 'draw') placeHandle(stage, force);
      });
    if (layer === 'draw') stage.keeping(force, draw);
    else draw();
  }
}

/** Draws the bodies, the construction and the forces. Returns the shapes that dimensions have to keep clear of. */
function drawParts(stage: Stage, withConstruction: boolean): Shape[] {
  const { pen, scene, layout, progress, freed } = stage;
  const figures = [...layout.figures.values()];
  const onBody = ({ body }: BodyFigure, draw: () => void): void =>
    pen.within({ fade: fadeOfBody(stage, body.id) }, draw);
  // Ghosts go behind the freed body.
  const depth = ({ body }: BodyFigure): number => Number(freed.includes(body.id));
  const drawn = pen.shapesOf(() => {
    if (!scene.apart) pen.within({ fade: freed.length ? GHOST : 1 }, () => drawSurroundings(stage));
    drawLayer(stage, 'beneath');
    for (const figure of backToFront(figures).toSorted((a, b) => depth(a) - depth(b)))
      onBody(figure, () =>
        pen.within({ part: { kind: 'body', id: figure.body.id } }, () =>
          drawBody(stage, figure, figures.indexOf(figure)),
        ),
      );
    for (const figure of figures) onBody(figure, () => drawWrap(stage, figure));
    drawLayer(stage, 'upon');
  });
  if (withConstruction) drawConstruction(stage);
  // Reactions and the marks of motion come and go with the steps, and the dimensions must stay put.
  const loads = pen
    .shapesOf(() => drawLayer(stage, 'draw'))
    .filter(({ part, kind, stroke }) => {
      const force = progress.force(part?.id);
      return force && (force.role === 'load' || (hasSurface(force) && kind !== 'arrow' && stroke !== 'muted'));
    });
  // The block on a wedge needs that angle too, so it stays readable when the wedge fades.
  for (const figure of figures)
    pen.within({ fade: Math.max(0.6, fadeOfBody(stage, figure.body.id)) }, () => drawWedgeAngle(stage, figure));
  return [...drawn, ...loads];
}

export function drawSpaceDiagram(pen: Pen, scene: Scene): void {
  const stage = new Stage(pen, scene);
  const [{ layout, freed }, own] = [stage, drawParts(stage, !scene.unconstructed)];
  // Nor may the dimensions move when a body is freed.
  const obstacles = freed.length ? drawParts(new Stage(new Pen(pen.view), scene, []), false) : own;
  stage.givens(() => {
    stage.keepingDimensions(() => scene.pictures.drafting.dimension?.(stage, obstacles));
    listGivens(pen, scene, stage.listed);
  });
  if (stage.exaggeration) {
    drawScaleNote(pen, 'Not to scale: friction circles are enlarged');
    return;
  }
  const insets = scene.problem.forces.flatMap((force): Inset[] => {
    const [inset, fade] = [stage.pictureOf(force).inset?.(stage, force), freed.length ? fadeOfForce(stage, force) : 1];
    return inset ? [{ ...inset, draw: (...glass) => pen.within({ fade }, () => inset.draw(...glass)) }] : [];
  });
  drawInsets(stage, insets);
  if (layout.toScale) drawScaleBar(pen, scene.problem.units.length);
}
