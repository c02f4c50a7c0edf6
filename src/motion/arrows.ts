import type { ScreenVec } from '../../geometry/vec';
import { angleOf, direction, distance, leftOf, length, midpoint, scale, step, sub, unit } from '../../geometry/vec';
import type { View } from '../figure/camera';
import { arcAbout, curvedArrow, spotsAlong, spotsAround } from '../figure/drafting';
import { Crowding } from '../figure/labels';
import { markObstacle } from '../figure/obstacles';
import { Pen } from '../figure/pen';
import type { Picture, Shape } from '../figure/picture';
import type { Scene } from '../figure/scene';
import { type BodyFigure, outermostPoints } from '../figure/space/figures';
import { Stage } from '../figure/space/stage';
import { NO_BODY } from '../problem/cord';
import { onScreen, type Phrase, say, theBody } from '../text';
import { type Impending, velocityAt } from './impending';
import { drawMoved } from './moved';
import type { Giving } from './restraints';

// What stands still over the moving bodies: the way that each goes, and the friction that opposes it.

const MOTION = { stroke: 'accent', width: 3.4 } as const;
const LABEL = { size: 15 };

const fastestOf = ({ bodies }: Impending, figure: BodyFigure): number =>
  Math.max(...outermostPoints(figure).map((point) => length(velocityAt(bodies.get(figure.body.id), point))));

/** A straight arrow for a body that slides, and a curved one for one that turns. */
function drawWay(stage: Stage, impending: Impending, figure: BodyFigure): void {
  const [{ pen }, { body, centre, form }] = [stage, figure];
  const [velocity, at] = [impending.bodies.get(body.id), stage.at(body.id, centre)];
  if (!velocity) return;
  const { drift, spin } = velocity;
  const reach =
    form.kind === 'disc' ? form.radius : Math.max(...outermostPoints(figure).map((point) => distance(point, centre)));
  if (Math.abs(spin) * reach > 0.3 * length(drift)) {
    const radius = Math.max(pen.px(15), Math.min(pen.px(form.kind === 'disc' ? 60 : 30), 0.55 * stage.pixels(reach)));
    curvedArrow(pen, arcAbout(at, radius, 90, Math.sign(spin) * 130), MOTION, 15);
  } else pen.arrow(step(at, unit(drift), pen.px(-20)), step(at, unit(drift), pen.px(24)), MOTION, { head: 16 });
}

function drawFriction(stage: Stage, { force, how, sense }: Giving): void {
  const [{ pen, layout, progress }, { id, on, by, wrap, face, normal = 0 }] = [stage, force];
  const [ink, figure] = [progress.inkOf(id), layout.figures.get(on)];
  const [style, options] = [
    { stroke: ink, width: 2.4 },
    { ...LABEL, ink },
  ];
  const words: Phrase = by === undefined ? ['friction'] : onScreen(say`friction on ${theBody(on)}`);
  const round = (centre: ScreenVec, radius: number, middle: number, way: number, text: Phrase): void => {
    const sweep = Math.min(150, (60 * pen.px(62)) / radius);
    curvedArrow(pen, arcAbout(centre, radius, middle, way * sweep), style, 12);
    pen.label(text, spotsAround(centre, middle, radius + pen.px(3)), { ...options, brief: ['friction'] });
  };
  if (wrap) {
    const arriving = progress.force(wrap.before)?.strand?.lay.heading ?? 0;
    const middle = arriving + wrap.side * ((wrap.angle % 360) / 2 - 90);
    const radius = stage.pixels(wrap.radius) + pen.px(15);
    round(
      stage.at(wrap.body ?? NO_BODY, wrap.centre),
      radius,
      middle,
      -sense * wrap.side,
      say`friction on ${wrap.cord.name}`,
    );
  }
  if (!figure || wrap) return;
  const at = face ? stage.at(on, midpoint(...face)) : stage.anchor(force, figure);
  if (how === 'turns') {
    const away = sub(at, stage.at(on, figure.centre));
    round(at, stage.pixels(stage.shaftOf(force)) + pen.px(20), length(away) > 1 ? angleOf(away) : 270, -sense, words);
  }
  if (how !== 'slides') return;
  const [beside, against] = [step(at, direction(normal), pen.px(7)), scale(leftOf(direction(normal)), -sense)];
  const tip = step(beside, against, pen.px(52));
  pen.arrow(beside, tip, style, { head: 12 });
  const spots = [...spotsAlong(beside, tip, direction(normal)), ...spotsAround(tip, angleOf(against))];
  pen.label(words, spots, { ...options, brief: ['friction'] });
}

function drawEdge(stage: Stage, { force: { on, face }, sense }: Giving): void {
  const [{ pen, layout }, edge] = [stage, face?.[sense < 0 ? 0 : 1]];
  if (!edge || layout.figures.get(on)?.form.kind === 'disc') return;
  pen.circle(stage.at(on, edge), pen.px(5.5), { fill: 'accent' });
  pen.label(['tips about here'], spotsAround(stage.at(on, edge), 315, pen.px(8)), { ...LABEL, ink: 'accent' });
}

/** `shown` is the space diagram. The reactions that the motion explains are taken from it, to stay in view. */
export function drawArrows(scene: Scene, impending: Impending, view: View, shown: Picture): Picture {
  const stage = new Stage(new Pen(view), scene, []);
  const givings = impending.givings.filter(
    ({ how, force }) => how === 'tips' || (how !== 'parts' && force.friction?.mu),
  );
  const isKept = (shape: Shape): boolean => {
    const { part, stroke, fill } = shape;
    // The givens fade with the rest, which leaves room for the words about friction.
    if (shape.kind === 'text' && shape.states) return false;
    const isReaction = part?.kind === 'force' && givings.some(({ force }) => force.id === part.id && !force.wrap);
    return isReaction && (stroke ?? fill) === stage.progress.inkOf(part.id);
  };
  const kept = shown.shapes.filter(isKept).map((shape) => ({ ...shape, drawn: undefined }));
  const figures = [...stage.layout.figures.values()];
  const fastest = Math.max(...figures.map((figure) => fastestOf(impending, figure)));
  for (const figure of figures)
    if (fastestOf(impending, figure) > 1e-4 * fastest + 1e-7) drawWay(stage, impending, figure);
  for (const giving of givings) (giving.how === 'tips' ? drawEdge : drawFriction)(stage, giving);
  const beneath = new Crowding(view);
  for (const shape of [...kept, ...drawMoved(scene, impending, view, shown, 1).shapes])
    markObstacle(beneath, shape, view.magnify);
  const own = stage.pen.finish(beneath);
  return { ...own, shapes: [...kept, ...own.shapes] };
}
