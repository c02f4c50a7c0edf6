import { tangentAlong } from '../../../geometry/tangent';
import { centroid, direction, leftOf, ORIGIN, type SpaceVec, scale, step, type Vec, vec } from '../../../geometry/vec';
import { layoutOf } from '../../figure/space/layout';
import { hasSurface, shaftOf } from '../../problem/force';
import type { Stroke } from '../attempt';
import { type LeanTask, type Lesson, type Site, type SpaceTask, shownIn } from '../tasks';
import { truthAt } from './motion';

const stroke = (kind: Stroke['kind'], from: SpaceVec, along: Vec, size = 1, name?: string): Stroke => ({
  kind,
  surface: 'space',
  from,
  to: step(from, along, size),
  name,
});

/** The point that a cone is drawn at. */
export function apexOf(lesson: Lesson, { lean: { name, at } }: LeanTask): SpaceVec {
  const problem = shownIn(lesson);
  const force = problem.forces.find(({ id }) => id === name);
  return (
    at ??
    layoutOf(problem)
      .figures.get(force?.on ?? '')
      ?.anchors.get(name) ??
    force?.at ??
    ORIGIN
  );
}

function motionAt(site: Site, unit: number): Stroke[] {
  const [{ force, at }, { sense, end }] = [site, truthAt(site)];
  if (end && force.face) return [stroke('point', force.face[end < 0 ? 0 : 1], ORIGIN)];
  if (!sense) return [];
  const out = direction(hasSurface(force) ? force.normal : 90);
  const along = scale(leftOf(out), sense * (force.wrap?.side ?? 1));
  const middle = step(at, out, (force.wrap?.radius ?? shaftOf(force)) + 0.12 * unit);
  return [stroke('arrow', step(middle, along, -0.25 * unit), along, 0.5 * unit, force.id)];
}

/** What a faultless student draws. It is shown as the last hint, and once the exercise is over. */
export function modelStrokes(lesson: Lesson, task: SpaceTask): Stroke[] {
  const { unit } = layoutOf(shownIn(lesson));
  switch (task.kind) {
    case 'free':
      return task.acting.map(({ place, along = direction(45) }) =>
        stroke('arrow', centroid(place), along, 0.45 * unit),
      );
    case 'motion':
      return task.sites.flatMap((site) => motionAt(site, unit));
    case 'lean': {
      const { name, normal, side, phi } = task.lean;
      return [stroke('line', apexOf(lesson, task), direction(normal + side * phi), 1, name)];
    }
    case 'circle':
      return [stroke('circle', task.pin.at ?? ORIGIN, vec(1, 0), Math.abs(task.arm), task.pin.id)];
    case 'tangent': {
      const { through } = tangentAlong({ centre: task.pin.at ?? ORIGIN, arm: task.arm }, task.along);
      return [stroke('line', through, task.along, 1, task.pin.id)];
    }
    case 'meet':
      return [
        ...task.lines.map(({ through, along, name }) => stroke('line', through, along, 1, name)),
        stroke('point', task.at, ORIGIN),
      ];
    case 'line':
      return [stroke('line', task.line.through, task.line.along, 1, task.line.name)];
  }
}
