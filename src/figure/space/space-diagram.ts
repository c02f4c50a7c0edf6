import { middleOf, sizeOf } from '../../../geometry/polygon';
import { distance, length, type Vec } from '../../../geometry/vec';
import type { Force } from '../../problem/model';
import { isBar } from '../../problem/model';
import { plainSymbol } from '../../text/symbol';
import { drawMark, timedMarks } from '../marks';
import { hueInk } from '../palette';
import type { Pen } from '../pen';
import { drawScaleBar } from '../scale-bar';
import type { Scene } from '../scene';
import { drawBody, drawCord } from './bodies';
import { drawContact, drawGround, drawSurface, drawWedgeAngle } from './contacts';
import { drawCouple } from './couples';
import { drawScrewAlong, drawWrap } from './fittings';
import { surfacesOf } from './ground';
import { drawInsets } from './insets';
import { journalOf } from './journal';
import { drawApplied } from './loads';
import { drawReaction, drawShaft, drawSupport } from './pins';
import { Stage } from './stage';
import { drawBar, drawSpread } from './structures';

/** How much of its ink is left to whatever the current step is not about. */
const OUT_OF_FOCUS = 0.35;

function drawForce(stage: Stage, force: Force): void {
  if (force.type === 'force' && force.spread) {
    drawSpread(stage, force, force.spread);
    return;
  }
  if (force.type === 'force') drawApplied(stage, force);
  if (force.type === 'contact') drawContact(stage, force);
  if (force.type === 'pin') drawReaction(stage, force);
  if (force.type === 'couple') drawCouple(stage, force);
  if (
    force.at &&
    (stage.layout.figures.get(force.on)?.body.rigid || stage.layout.figures.get(force.by ?? '')?.body.rigid)
  ) {
    const handle = { key: `at ${force.id}`, name: `Place of ${plainSymbol(force.id)}`, force: force.id };
    stage.pen.handle({ ...handle, at: stage.at(force.on, force.at), grip: { kind: 'place' } });
  }
}

function drawConstruction(stage: Stage): void {
  const { pen, scene, layout, progress } = stage;
  const [middle, reach] = [middleOf(layout.box), (scene.problem.studies.length ? 3 : 1.1) * length(sizeOf(layout.box))];
  const isNear = (point: Vec): boolean => distance(point, middle) <= reach;
  for (const { mark, context } of timedMarks(scene.drawing?.steps ?? [], scene.step, 'space')) {
    const placing = { at: (point: Vec) => stage.at(mark.on, point), isNear };
    pen.within(context, () =>
      drawMark(
        pen,
        mark,
        placing,
        mark.hue !== undefined ? hueInk(mark.hue) : mark.kind === 'curve' ? 'ink' : progress.inkOf(mark.force),
      ),
    );
  }
}

export function drawSpaceDiagram(pen: Pen, scene: Scene): void {
  const stage = new Stage(pen, scene);
  if (scene.only?.part === 'moving') {
    drawConstruction(stage);
    return;
  }
  const { layout, progress } = stage;
  const { forces } = scene.problem;
  const focus = progress.isFinished ? [] : (scene.drawing?.steps[scene.step]?.bodies ?? []);
  const fade = (...ids: (string | undefined)[]): number =>
    focus.length === 0 || focus.some((id) => ids.includes(id)) ? 1 : OUT_OF_FOCUS;
  const each = <T extends Force>(list: T[], draw: (stage: Stage, force: T) => void): void => {
    for (const force of list)
      pen.within({ part: { kind: 'force', id: force.id }, fade: fade(force.on, force.by) }, () => draw(stage, force));
  };
  const pins = forces.filter((force) => force.type === 'pin');

  if (!scene.apart) {
    for (const ground of layout.ground) drawGround(stage, ground);
    for (const surface of surfacesOf(scene.problem)) {
      pen.within({ part: { kind: 'force', id: surface.contact.id } }, () => drawSurface(stage, surface));
    }
    for (const pin of pins.filter(({ by }) => by === undefined)) drawSupport(stage, pin);
    for (const cord of layout.cords) drawCord(stage, cord);
    for (const { id, type, carries } of scene.problem.machines) {
      const force = type === 'screw' ? forces.find((each) => each.id === carries) : undefined;
      if (force?.type === 'force') pen.within({ part: { kind: 'machine', id } }, () => drawScrewAlong(stage, force));
    }
  }
  each(forces.filter(isBar), drawBar);
  // Blocks go behind the links that are pinned to them.
  const figures = [...layout.figures.values()].map((figure, index) => ({ figure, index }));
  for (const { figure, index } of figures.toSorted(
    (a, b) => Number(a.figure.form.kind === 'bars') - Number(b.figure.form.kind === 'bars'),
  )) {
    pen.within({ part: { kind: 'body', id: figure.body.id } }, () => drawBody(stage, figure, index));
  }
  for (const { figure } of figures) drawWrap(stage, figure);
  each(pins, drawShaft);
  if (!scene.only) drawConstruction(stage);
  each(
    forces.filter((force) => !isBar(force)),
    drawForce,
  );
  for (const { figure } of figures) drawWedgeAngle(stage, figure);
  drawInsets(
    stage,
    pins.flatMap((pin) => journalOf(stage, pin) ?? []),
  );
  if (layout.toScale) drawScaleBar(pen, scene.problem.units.length);
}
