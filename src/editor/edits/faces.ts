import { direction, distance, type SpaceVec, step, turnBetween } from '../../../geometry/vec';
import type { BodyFigure } from '../../figure/space/figures';
import { refuse } from '../../problem/errors';
import { isValue, withForce, withoutBlanks } from '../../problem/fields';
import { type Force, hasSurface, loadsByBody } from '../../problem/force';
import type { ProblemFile } from '../../problem/schema';
import { Values } from '../../problem/values';
import { flatStretch } from '../../sketch/faces';
import { toPlace } from '../../sketch/places';
import type { Sketch } from '../../sketch/sketch';
import { present } from '../../text';
import { sketchOf } from '../sketch';
import { withLivePrinted, withoutUsers } from './remove';
import { withRigid } from './rigid';
import { withSwingsKept } from './swing';

// A block that can tip: it is rigid, and each reaction may act anywhere along the side that it bears on.

const touches = ({ on, by }: Force, body: string): boolean => on === body || by === body;

/** Contacts that could have a face and have none. Two on one side are feet, and a guide bears on two sides. */
function faceless({ problem, file }: Sketch, body: string): Force[] {
  const contacts = (loadsByBody(problem).get(body) ?? []).map(({ force }) => force).filter(hasSurface);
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
    .filter(isBlock)
    .map(({ body }) => body.id)
    .filter((id) => faceless(sketch, id).some((force) => standsOn(id, force) && flatStretch(sketch, force)));
}

const withEnds = (file: ProblemFile, index: number, ends: SpaceVec[]): ProblemFile =>
  withForce(file, index, (force) => ({ ...force, at: undefined, rolling: undefined, face: ends.map(toPlace) }));

const isBlock = ({ form, body }: BodyFigure): boolean =>
  form.kind === 'polygon' && !form.wedge && !form.tray && body.shape !== 'wedge';

/** A block and those stacked with it. One that could not turn would take any moment from the rest. */
function stackOf({ problem, layout }: Sketch, body: string): string[] {
  const stack = new Set([body]);
  for (const id of stack)
    for (const force of problem.forces.filter(hasSurface).filter((each) => touches(each, id))) {
      const other = layout.figures.get((force.on === id ? force.by : force.on) ?? '');
      if (other && isBlock(other)) stack.add(other.body.id);
    }
  return [...stack];
}

/** Lets a block tip, and those stacked with it. One with no outline takes the size that it is drawn with. */
export function withFaces(original: ProblemFile, body: string): ProblemFile {
  const stack = stackOf(sketchOf(original), body);
  const sketch = sketchOf(stack.reduce((file, id) => withRigid(file, id, true), original));
  const faced = stack
    .flatMap((id) => faceless(sketch, id))
    .reduce((file, force) => {
      const ends = flatStretch(sketch, force);
      return ends ? withEnds(file, sketch.problem.forces.indexOf(force), ends) : file;
    }, sketch.file);
  return withSwingsKept(original, faced);
}

/** Makes a change with each face that fills its side taken as a point, and then finds those faces again. */
export function refaced(original: ProblemFile, change: (file: ProblemFile) => ProblemFile): ProblemFile {
  const sketch = sketchOf(original);
  const whole = sketch.problem.forces.filter((force, index) => {
    const isOutlined = original.forces[index]?.face && sketch.layout.figures.get(force.on)?.body.outline;
    const ends = isOutlined ? flatStretch(sketch, force) : undefined;
    return ends && force.face && Math.abs(distance(...ends) / distance(...force.face) - 1) < 1e-4;
  });
  if (whole.length === 0) return change(original);
  const { printed, derived, find, ...bare } = original;
  const points = whole.reduce<ProblemFile>(
    (file, force) => withFace(file, sketch.problem.forces.indexOf(force), false),
    bare,
  );
  const changed = sketchOf(change(points));
  const faced = changed.problem.forces.reduce((file, force, index) => {
    const ends = whole.some(({ id }) => id === force.id) && flatStretch(changed, force);
    return ends ? withEnds(file, index, ends) : file;
  }, changed.file);
  const gone = original.forces.map(({ id }) => id).filter((id) => !faced.forces.some((force) => force.id === id));
  return withLivePrinted(withoutUsers({ ...faced, ...withoutBlanks({ printed, derived, find }) }, gone));
}

/** A face lies along its surface, so it turns about its middle with a normal that was typed. */
export function withFaceSquared(before: ProblemFile, after: ProblemFile, index: number): ProblemFile {
  const [{ face, at }, written] = [present(sketchOf(before).problem.forces[index], 'the contact'), after.forces[index]];
  if (!face || !at || !written?.face || !isValue(written.normal)) return after;
  const along = direction(new Values(after).number(['forces', index, 'normal'], 'angle', written.normal) - 90);
  return withEnds(
    after,
    index,
    [-0.5, 0.5].map((share) => step(at, along, share * distance(...face))),
  );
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
