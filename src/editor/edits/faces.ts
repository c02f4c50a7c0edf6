import { direction, type SpaceVec, turnBetween } from '../../../geometry/vec';
import { refuse } from '../../problem/errors';
import { withForce } from '../../problem/fields';
import { type Force, hasSurface } from '../../problem/force';
import type { ProblemFile } from '../../problem/schema';
import { flatStretch } from '../../sketch/faces';
import { toPlace } from '../../sketch/places';
import type { Sketch } from '../../sketch/sketch';
import { present } from '../../text';
import { sketchOf } from '../sketch';
import { withLivePrinted } from './remove';
import { withRigid } from './rigid';

// A block that can tip: it is rigid, and each reaction may act anywhere along the side that it bears on.

const touches = ({ on, by }: Force, body: string): boolean => on === body || by === body;

/** Contacts that could have a face and have none. Two on one side are feet, and a guide bears on two sides. */
function faceless({ problem, file }: Sketch, body: string): Force[] {
  const contacts = problem.forces.filter(hasSurface).filter((force) => touches(force, body));
  const isFoot = (force: Force & { normal: number }): boolean =>
    contacts.some(
      (other) =>
        other !== force &&
        other.on === force.on &&
        other.by === force.by &&
        other.ground === force.ground &&
        Math.abs(turnBetween(other.normal, force.normal)) < 1e-3,
    );
  return contacts.filter(
    (force) => !force.face && !isFoot(force) && !file.forces[problem.forces.indexOf(force)]?.twoSided,
  );
}

/** The blocks that stand on something rough and are taken to slide without ever tipping. */
export function tippingUnchecked(file: ProblemFile): string[] {
  const sketch = sketchOf(file);
  const standsOn = (body: string, force: Force): boolean =>
    Boolean(force.friction?.mu) && (force.on === body ? 1 : -1) * direction(force.normal ?? 0).y > 1e-6;
  return [...sketch.layout.figures.values()]
    .filter(({ form, body }) => form.kind === 'polygon' && !form.wedge && !form.tray && body.shape !== 'wedge')
    .map(({ body }) => body.id)
    .filter((id) => faceless(sketch, id).some((force) => standsOn(id, force) && flatStretch(sketch, force)));
}

const withEnds = (file: ProblemFile, index: number, ends: SpaceVec[]): ProblemFile =>
  withForce(file, index, (force) => ({ ...force, at: undefined, rolling: undefined, face: ends.map(toPlace) }));

/** Lets a block tip. One with no outline takes the size that it is drawn with. */
export function withFaces(original: ProblemFile, body: string): ProblemFile {
  const sketch = sketchOf(withRigid(original, body, true));
  return faceless(sketch, body).reduce((file, force) => {
    const ends = flatStretch(sketch, force);
    return ends ? withEnds(file, sketch.problem.forces.indexOf(force), ends) : file;
  }, sketch.file);
}

/** Gives one contact its face, or brings it back to the point in the middle. */
export function withFace(original: ProblemFile, index: number, on: boolean): ProblemFile {
  const { problem } = sketchOf(original);
  const force = present(problem.forces[index], 'the contact');
  if (!on) {
    const at = force.at && toPlace(force.at);
    return withLivePrinted(withForce(original, index, (written) => ({ ...written, face: undefined, at })));
  }
  const sketch = sketchOf(withRigid(original, force.on, true));
  const ends = flatStretch(sketch, present(sketch.problem.forces[index], force.id));
  return withEnds(sketch.file, index, ends ?? refuse('It touches at a point. Only a flat side can be a face.'));
}
