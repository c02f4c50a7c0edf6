import { direction } from '../../../geometry/vec';
import { edgePoint } from '../../figure/space/layout';
import { withValue } from '../../problem/fields';
import { type ProblemFile, writtenPlace } from '../../problem/schema';
import { withPlace } from '../../sketch/places';
import { pinnedDown, sketchOf } from '../sketch';

/** Gives every force on a rigid body the place that it needs. */
export function withPlaces(original: ProblemFile, reference: ProblemFile): ProblemFile {
  const { figures } = sketchOf(reference).layout;
  const isRigid = (id: string | undefined): boolean => original.bodies.some((body) => body.id === id && body.rigid);
  return original.forces.reduce((file, force, index) => {
    const figure = figures.get(isRigid(force.on) ? force.on : (force.by ?? ''));
    if (writtenPlace(force) !== undefined || force.type === 'couple' || !figure || !isRigid(figure.body.id))
      return file;
    const pulled =
      force.type === 'force' && typeof force.angle === 'number' && force.angle !== 270
        ? direction(force.angle + (force.cable ? 0 : 180))
        : undefined;
    return withPlace(
      file,
      ['forces', index, 'at'],
      figure.anchors.get(force.id) ?? (pulled ? edgePoint(figure, pulled) : figure.centre),
    );
  }, original);
}

export function withRigid(original: ProblemFile, id: string, rigid: boolean): ProblemFile {
  const index = original.bodies.findIndex((body) => body.id === id);
  if ((original.bodies[index]?.rigid ?? false) === rigid) return original;
  const file = pinnedDown(original);
  return withPlaces(withValue(file, ['bodies', index, 'rigid'], rigid || undefined), file);
}
