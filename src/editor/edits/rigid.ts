import { direction } from '../../../geometry/vec';
import { edgePoint } from '../../figure/space/figures';
import { takesPlace } from '../../file/paths';
import { withForce, withValue } from '../../problem/fields';
import { isMoment } from '../../problem/force';
import type { ProblemFile } from '../../problem/schema';
import { toPlace, withPlace } from '../../sketch/places';
import { present } from '../../text';
import { cordEdits } from '../cord-edits';
import { pinnedDown, sketchOf } from '../sketch';
import { withLivePrinted } from './remove';

/** Gives every force on a rigid body the place that it needs. */
export function withPlaces(original: ProblemFile, reference: ProblemFile): ProblemFile {
  const { problem, layout } = sketchOf(reference);
  const isRigid = (id: string | undefined): boolean => original.bodies.some((body) => body.id === id && body.rigid);
  return original.forces.reduce((file, force, index) => {
    const figure = layout.figures.get(isRigid(force.on) ? force.on : (force.by ?? ''));
    if (force.at !== undefined || force.face || !takesPlace(force) || !figure || !isRigid(figure.body.id)) return file;
    if (isMoment(present(problem.forces[index], force.id))) return file;
    const { angle, cable } = force;
    const pulled = typeof angle === 'number' && angle !== 270 && direction(angle + (cable ? 0 : 180));
    const place = figure.anchors.get(force.id) ?? (pulled ? edgePoint(figure, pulled) : figure.centre);
    return withPlace(file, ['forces', index, 'at'], place);
  }, original);
}

/** A body that cannot turn can neither tip nor roll. */
function atPoints(original: ProblemFile, id: string): ProblemFile {
  return sketchOf(original).problem.forces.reduce(
    (file, { face, at, on, by }, index) =>
      face && at && [on, by].includes(id)
        ? withLivePrinted(
            withForce(file, index, (force) => ({
              ...force,
              face: undefined,
              rolling: undefined,
              at: force.at ?? toPlace(at),
            })),
          )
        : file,
    original,
  );
}

export function withRigid(original: ProblemFile, id: string, rigid: boolean): ProblemFile {
  const index = original.bodies.findIndex((body) => body.id === id);
  if ((original.bodies[index]?.rigid ?? false) === rigid) return original;
  const pinned = pinnedDown(rigid ? original : atPoints(original, id));
  const file = (rigid && cordEdits(pinned)?.withTies(pinned, ({ body }) => body === id)) || pinned;
  return withPlaces(withValue(file, ['bodies', index, 'rigid'], rigid || undefined), file);
}
