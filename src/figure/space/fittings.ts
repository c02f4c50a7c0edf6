import { angleOf, cross, direction, sub, turnBetween, wrapAngle } from '../../../geometry/vec';
import { hasLine } from '../../problem/force';
import { arcPoints } from '../arcs';
import { markPoint } from '../drafting';
import type { Cord } from './assembly';

import { ROPE } from './bodies';
import type { BodyFigure } from './figures';
import type { Stage } from './stage';

/** The rope's turn round a pulley, between two strands that leave its rim. */
export function drawWrap(stage: Stage, { form, body, centre }: BodyFigure): void {
  if (form.kind !== 'disc') return;
  const strands = stage.scene.problem.forces.flatMap((force) => {
    const cord = stage.layout.cords.find(({ forces }) => forces.includes(force.id));
    const end = force.by === body.id ? cord?.ends[1] : force.on === body.id && force.at;
    if (!hasLine(force) || !end || force.strand) return [];
    const radial = sub(end, centre);
    const tangential = (cross(radial, direction(force.angle)) / form.radius) * (force.by === body.id ? -1 : 1);
    return Math.abs(Math.abs(tangential) - 1) < 1e-3 ? [{ angle: angleOf(radial), way: Math.sign(tangential) }] : [];
  });
  const [from, to] = [-1, 1].map((way) => strands.find((strand) => strand.way === way));
  if (!from || !to) return;
  const turn = arcPoints(
    stage.at(body.id, centre),
    stage.pixels(form.radius),
    from.angle,
    wrapAngle(to.angle - from.angle),
  );
  stage.pen.path(turn, { ...ROPE, width: 3.4 });
}

export function drawCord({ pen }: Stage, { ends, pulley }: Cord): void {
  const [start, end] = [pen.at(ends[0]), pen.at(ends[1])];
  if (!pulley) {
    pen.line(start, end, ROPE);
    return;
  }
  const [centre, radius] = [pen.at(pulley.centre), pen.pixels(pulley.radius)];
  const [touch, leave] = pulley.touches;
  const [from, to] = [angleOf(sub(touch, pulley.centre)), angleOf(sub(leave, pulley.centre))];
  const way = Math.sign(turnBetween(from, angleOf(sub(touch, ends[0]))));
  const sweep = way * ((((way * (to - from)) % 360) + 360) % 360);
  pen.circle(centre, radius, { stroke: 'ground', width: 1, fill: 'otherBody' });
  markPoint(pen, centre, 'ground');
  pen.path([start, ...arcPoints(centre, radius, from, sweep), end], ROPE);
}
