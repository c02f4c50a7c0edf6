import { lineThrough, positionOn } from '../../../geometry/line';
import { direction, distance, type SpaceVec, step } from '../../../geometry/vec';
import { hasSurface } from '../../problem/force';
import type { ProblemFile } from '../../problem/schema';
import { withPlace } from '../../sketch/places';
import { sketchOf } from '../sketch';

/** Ground that has to grow goes this share of the drawing's size past what rests on it. */
const MARGIN = 0.4;

/** Ground is sketched by eye, so it grows to stay under what is given a size. */
export function withGroundReaching(file: ProblemFile, id: string | undefined, points: SpaceVec[]): ProblemFile {
  const { problem, layout } = sketchOf(file);
  const index = problem.ground.findIndex((ground) => ground.id === id);
  const ground = problem.ground[index];
  if (!ground) return file;
  const [line, margin] = [lineThrough(ground.from, ground.to), MARGIN * layout.unit];
  const positions = points.map((point) => positionOn(line, point));
  const [low, high] = [Math.min(...positions), Math.max(...positions)];
  const grown = (next: ProblemFile, end: string, position: number): ProblemFile =>
    withPlace(next, ['ground', index, end], step(line.through, line.along, position));
  const started = low < -1e-6 * margin ? grown(file, 'from', low - margin) : file;
  return high > distance(ground.from, ground.to) + 1e-6 * margin ? grown(started, 'to', high + margin) : started;
}

/** Lengthens the floors that a body stands on, so that none of it overhangs. */
export function withFloorBeneath(file: ProblemFile, body: string): ProblemFile {
  const { problem, layout } = sketchOf(file);
  const corners = layout.figures.get(body)?.body.outline ?? [];
  const floors = problem.forces
    .filter(hasSurface)
    .filter(({ on, normal }) => on === body && direction(normal).y > 1e-6);
  return floors.reduce((next, { ground }) => withGroundReaching(next, ground, corners), file);
}
