import { direction, distance, ORIGIN, step } from '../../../geometry/vec';
import { arcAbout, coupleArrow, spotOn, spotsAround } from '../../figure/drafting';
import { isAskedEitherWay } from '../../figure/givens/asked';
import type { ForcePicture } from '../../figure/space/element';
import type { Stage } from '../../figure/space/stage';
import { type Force, isGiven, isMoment, shaftOf } from '../../problem/force';
import { resultOf } from '../../problem/model';

function draw(stage: Stage, couple: Force): void {
  const { pen, scene, progress } = stage;
  const kind = progress.arrowKind(couple);
  const ink = progress.arrowInk(couple);
  for (const { figure, sign } of stage.ends(couple)) {
    const { form, body } = figure;
    const fellows = scene.problem.forces.filter((force) => isMoment(force) && force.on === couple.on && !force.at);
    const axle = scene.problem.forces.find(
      (force) => force.fastens === 'point' && force.by === undefined && force.on === body.id,
    );
    const centre = stage.at(body.id, couple.at ?? axle?.at ?? figure.centre);
    const hub = axle && !couple.at ? stage.pixels(shaftOf(axle)) : 0;
    const base =
      form.kind === 'disc' && !couple.at
        ? Math.max(stage.pixels(form.radius), 1.45 * hub) + pen.px(16)
        : Math.max(0.5 * stage.reach, 1.3 * hub + pen.px(20));
    const radius = (base + pen.px(14) * Math.max(0, fellows.indexOf(couple))) * stage.stretchOf(couple);
    const found = progress.isFound(couple) ? resultOf(scene.results, couple.id) : 1;
    const moment = isGiven(couple) ? Number(couple.magnitude) : found;
    const sweep = (moment * sign < 0 ? -1 : 1) * (radius > pen.px(90) ? 70 : 130);
    const isLeft = distance(centre, stage.at(body.id, figure.centre)) > 1 && figure.centre.x >= (axle?.at ?? ORIGIN).x;
    const middle = form.kind === 'disc' ? 135 : isLeft ? 140 : 60;
    // A range may lie either way, so the problem alone gives it no sense.
    const isOpen = scene.step < 0 && isAskedEitherWay(scene.problem, couple);
    const arcs = isOpen
      ? [-1, 1].map((way) => ({ centre, radius, from: middle, sweep: (way * sweep) / 2 }))
      : [arcAbout(centre, radius, middle, sweep)];
    const tip = arcs.map((arc) => coupleArrow(pen, arc, kind, ink)).at(-1) ?? centre;
    const spots = [0, 30, -30, 55, -55].map((turn) => spotOn(centre, radius, middle + turn));
    pen.label(stage.labelOf(couple, couple.magnitude), [...spots, ...spotsAround(tip, 0, 6)], { ink });
    const tail = step(centre, direction(middle - sweep / 2), radius);
    if (isGiven(couple) && sign > 0)
      stage.handle(couple, 'moment', 'Couple', tail, { kind: 'stretch', field: 'moment', pivot: centre });
  }
}

export const couplePicture: ForcePicture = { draw };
