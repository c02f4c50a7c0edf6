import { angleOf, cross, direction, leftOf, step, sub, type Vec, wrapAngle } from '../../../geometry/vec';
import type { Applied } from '../../problem/model';
import { arcPoints } from '../arcs';

import { ROPE } from './bodies';
import type { BodyFigure } from './figures';
import type { Stage } from './stage';

/** The rope's turn round a pulley, between two strands that leave its rim. */
export function drawWrap(stage: Stage, { form, body, centre }: BodyFigure): void {
  if (form.kind !== 'disc') return;
  const strands = stage.scene.problem.forces.flatMap((force) => {
    const end =
      force.by === body.id
        ? stage.layout.cords.find(({ forces }) => forces.includes(force.id))?.ends[1]
        : force.on === body.id
          ? force.at
          : undefined;
    if (force.type !== 'force' || force.angle === '?' || !end) return [];
    const radial = sub(end, centre);
    const tangential = (cross(radial, direction(force.angle)) / form.radius) * (force.by === body.id ? -1 : 1);
    return Math.abs(Math.abs(tangential) - 1) < 1e-3 ? [{ angle: angleOf(radial), way: Math.sign(tangential) }] : [];
  });
  const [from, to] = [-1, 1].map((way) => strands.find((strand) => strand.way === way));
  if (from && to)
    stage.pen.path(
      arcPoints(stage.at(body.id, centre), stage.pixels(form.radius), from.angle, wrapAngle(to.angle - from.angle)),
      { ...ROPE, width: 3.4 },
    );
}

/** The screw that exerts a force, along that force's line, with its handle at the far end. */
export function drawScrewAlong(stage: Stage, force: Applied): void {
  const { pen, layout } = stage;
  if (force.angle === '?' || !force.at) return;
  const [along, size] = [direction(force.angle), stage.pixels(layout.unit)];
  const at = (ahead: number, aside: number): Vec =>
    step(step(stage.at(force.on, force.at ?? along), along, ahead * size), leftOf(along), aside * size);
  const bar = (from: number, to: number, half: number): void =>
    pen.path(
      [at(from, -half), at(to, -half), at(to, half), at(from, half)],
      { stroke: 'ink', width: 1.1, fill: 'steel' },
      true,
    );
  bar(-0.2, 2, 0.1);
  for (let ahead = 0.75; ahead < 1.95; ahead += 0.1)
    pen.line(at(ahead, -0.13), at(ahead + 0.05, 0.13), { stroke: 'ink', width: 1.1 });
  bar(-0.32, 0, 0.2);
  bar(-0.21, -0.11, 0.95);
}
