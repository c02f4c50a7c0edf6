import { angleOf, sub, turnBetween } from '../../../geometry/vec';
import { withValue } from '../../problem/fields';
import type { FileForce, FileValue, ProblemFile } from '../../problem/schema';
import { flatStretch } from '../../sketch/faces';
import { freshName, namesOf } from '../../sketch/names';
import { tidyAngle, toPlace } from '../../sketch/places';
import { contactTouches, sameTouch, type Touch, touchesIn } from '../../sketch/touching';
import { present } from '../../text';
import { withFaces } from '../edits/faces';
import { sketchOf } from '../sketch';

function facing(file: ProblemFile, { other, normal }: Touch): ProblemFile | undefined {
  const index = file.ground?.findIndex(({ id }) => id === other.id) ?? -1;
  const [ground, drawn] = [file.ground?.[index], sketchOf(file).problem.ground[index]];
  if (other.kind !== 'ground' || !ground || !drawn) return file;
  if (Math.abs(turnBetween(angleOf(sub(drawn.to, drawn.from)) + 90, normal)) < 90) return file;
  const inUse = file.forces.some((force) => force.ground === other.id);
  return inUse ? undefined : withValue(file, ['ground', index], { ...ground, from: ground.to, to: ground.from });
}

/**
 * Makes a contact wherever things touch that did not before. It takes its ground's friction, or else `typedMu`, or else
 * that of the wedge that it is on. A typed μ that no other contact would take goes before the ground's.
 */
export function withNewContacts(before: ProblemFile, after: ProblemFile, typedMu?: FileValue): ProblemFile {
  const known = [...touchesIn(sketchOf(before)), ...contactTouches(sketchOf(after))];
  const fresh = touchesIn(sketchOf(after)).filter((touch) => !known.some((other) => sameTouch(other, touch)));
  const ofGround = ({ other }: Touch): FileValue | undefined =>
    other.kind === 'ground' ? after.ground?.find(({ id }) => id === other.id)?.mu : undefined;
  const ofBodies = ({ on, other }: Touch): FileValue | undefined =>
    after.bodies.findLast(({ id, mu }) => mu !== undefined && (id === on || (other.kind === 'body' && id === other.id)))
      ?.mu;
  const isUnspent = fresh.every((touch) => ofGround(touch) !== undefined && ofBodies(touch) === undefined);
  return fresh.reduce((current, touch) => {
    const file = facing(current, touch);
    if (!file) return current;
    const { on, other, at, normal } = touch;
    const unplaced = contactTouches(sketchOf(file)).find(
      (each) => each.other.id === '' && other.kind === 'ground' && sameTouch({ ...each, other }, touch),
    );
    if (unplaced) {
      const index = file.forces.findIndex(({ id }) => id === unplaced.id);
      return withValue(withValue(file, ['forces', index, 'ground'], other.id), ['forces', index, 'at'], toPlace(at));
    }
    const mu = (isUnspent ? typedMu : undefined) ?? ofGround(touch) ?? typedMu ?? ofBodies(touch);
    const contact: FileForce = {
      id: freshName(namesOf(file, 'force'), 'R1'),
      type: 'contact',
      on,
      ...(other.kind === 'body' ? { by: other.id } : { ground: other.id }),
      normal: tidyAngle(normal),
      ...(mu === undefined ? {} : { mu }),
      at: toPlace(at),
    };
    const joined = { ...file, forces: [...file.forces, contact] };
    const tips = file.bodies.find(
      ({ id, rigid, outline = [] }) => rigid && outline.length > 2 && [on, contact.by].includes(id),
    );
    return tips && flatStretch(sketchOf(joined), present(sketchOf(joined).problem.forces.at(-1), contact.id))
      ? withFaces(joined, tips.id)
      : joined;
  }, after);
}
