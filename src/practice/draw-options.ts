import { tangentAlong } from '../../geometry/tangent';
import { angleOf, direction, leftOf, ORIGIN, scale, step, sub } from '../../geometry/vec';
import { heading } from '../construction/draft/words';
import {
  arcAbout,
  curvedArrow,
  forceArrow,
  frictionCone,
  hatchedSurface,
  markPoint,
  spotsAround,
} from '../figure/drafting';
import { Pen } from '../figure/pen';
import type { Picture } from '../figure/picture';
import type { LeanTask, TangentTask } from './tasks';

const SIZE = 230;

interface Option {
  choice: number;
  label: string;
  picture: Picture;
}

const newPen = (): Pen =>
  new Pen({ width: SIZE, height: SIZE, magnify: 1, camera: { centre: ORIGIN, zoom: 1, columns: 1 } });

function leanOption({ lean: { normal, slip, phi }, ink }: LeanTask, choice: number): Option {
  const pen = newPen();
  const [out, along] = [direction(normal), leftOf(direction(normal))];
  const foot = pen.at(scale(out, 14));
  const corner = (aside: number, up: number) => step(step(foot, along, aside), out, up);
  const block = [corner(-62, 0), corner(62, 0), corner(62, 62), corner(-62, 62)];
  pen.path(block, { stroke: 'ink', width: 1.3, fill: 'body' }, true);
  hatchedSurface(pen, corner(-88, 0), corner(88, 0), scale(out, -1));
  // A narrow cone is opened up, so that its two edges can be told apart.
  const shown = Math.max(phi, 10);
  frictionCone(pen, foot, normal + 180, shown, 100, ink);
  forceArrow(pen, step(foot, direction(normal + choice * shown), -104), foot, 'found', ink);
  const slipping = (way: number) => step(corner(0, 16), direction(slip), way);
  pen.arrow(slipping(-24), slipping(30), { stroke: 'muted', width: 1.4 }, { head: 9 });
  pen.note(['slip'], [{ at: corner(0, 40) }], 'muted');
  const label = choice ? `Friction acts ${heading(normal + choice * 90)}` : 'Along the normal';
  return { choice, label, picture: pen.finish() };
}

function tangentOption({ pin, along, ink }: TangentTask, choice: number): Option {
  const pen = newPen();
  const centre = pen.at(ORIGIN);
  pen.circle(centre, 66, { stroke: 'ink', width: 1.3, fill: 'steel' });
  pen.circle(centre, 26, { fill: ink, alpha: 0.18 });
  pen.circle(centre, 26, { stroke: ink, width: 1.2 });
  markPoint(pen, centre);
  const sweep = pin.friction?.sense === -1 ? -70 : 70;
  const side = angleOf(leftOf(along));
  curvedArrow(pen, arcAbout(centre, 78, side, sweep), { stroke: 'muted', width: 1.4 }, 9);
  pen.note(['turn'], spotsAround(centre, side, 78).slice(0, 3), 'muted');
  const touch = tangentAlong({ centre, arm: 26 * choice }, along).through;
  forceArrow(pen, step(touch, along, -100), step(touch, along, 50), 'found', ink);
  const passes = heading(angleOf(sub(touch, centre)))
    .replace('up', 'above')
    .replace('down', 'below');
  return { choice, label: `Passes ${passes}`, picture: pen.finish() };
}

/** The order comes from the geometry alone, so that it says nothing of which is right. */
export function optionsFor(task: LeanTask | TangentTask): Option[] {
  return task.kind === 'lean'
    ? [-1, 0, 1].map((choice) => leanOption(task, choice))
    : [-1, 1].map((choice) => tangentOption(task, choice));
}
