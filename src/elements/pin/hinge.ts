import { lineThrough, positionOn } from '../../../geometry/line';
import { distanceToSegment, type Segment } from '../../../geometry/polygon';
import { distance, type InSpace, type SpaceVec } from '../../../geometry/vec';
import { refuse, valueAt } from '../../problem/errors';
import type { Force } from '../../problem/force';
import type { FileForce, ProblemFile } from '../../problem/schema';
import { freshName, namesOf } from '../../sketch/names';
import { tidy, toPlace } from '../../sketch/places';
import type { Sketch } from '../../sketch/sketch';
import { present } from '../../text';

// A pin part-way along a straight bar can be a hinge in that bar, which is then two bars.

/** The bar that a pin to the ground could cut in two. */
export function barAt({ problem, layout }: Sketch, { on, by, at }: Force): Segment<InSpace> | undefined {
  const { rigid, outline: [from, to, more] = [] } = present(
    problem.bodies.find(({ id }) => id === on),
    on,
  );
  if (by !== undefined || !rigid || !at || !from || !to || more) return undefined;
  const hair = 1e-6 * layout.unit;
  const isBetween = distanceToSegment([from, to], at) < hair && Math.min(distance(from, at), distance(to, at)) > hair;
  return isBetween ? [from, to] : undefined;
}

/** A spread load that runs past the hinge becomes one on each side of it. */
function cutSpread(written: FileForce, force: Force, at: SpaceVec, id: string): [FileForce, FileForce] {
  const [[from, to], [start = 0, end = 0]] = [
    present(force.span, 'its ends'),
    valueAt(force, ['intensity']) as number[],
  ];
  const [own, last] = written.intensity as [number, number];
  const middle = own === last ? own : tidy(start + ((end - start) * distance(from, at)) / distance(from, to));
  return [
    { ...written, to: toPlace(at), intensity: [own, middle] },
    { ...written, id, from: toPlace(at), intensity: [middle, last] },
  ];
}

export function withHinge(sketch: Sketch, pin: Force): ProblemFile {
  const [{ file, problem, layout }, { on: old }, at] = [sketch, pin, present(pin.at, 'its place')];
  const line = lineThrough(...present(barAt(sketch, pin), 'the bar'));
  if (file.cords?.some(({ path }) => path.some(({ on }) => on === old)))
    refuse('A cord is tied to this bar. Make the hinge first, and then the cord.');
  const [added, names] = [freshName(namesOf(file, 'body'), old), [...namesOf(file, 'force')]];
  const past = (place: SpaceVec | undefined): number => (place ? positionOn(line, place) - positionOn(line, at) : 0);
  const hair = 1e-6 * layout.unit;
  const sided = (written: FileForce, place: SpaceVec | undefined): FileForce =>
    past(place) > hair ? { ...written, ...(written.on === old ? { on: added } : { by: added }) } : written;
  const forces = file.forces.flatMap((written, index): FileForce[] => {
    const force = present(problem.forces[index], written.id);
    if (force.id === pin.id) return [{ ...written, on: added, by: old }];
    if (force.on !== old && force.by !== old) return [written];
    if (!force.span) return [sided(written, force.on === old ? force.at : (force.far ?? force.at))];
    const [from, to] = force.span;
    if (Math.min(past(from), past(to)) >= -hair || Math.max(past(from), past(to)) <= hair)
      return [sided(written, past(from) > past(to) ? from : to)];
    names.push(freshName(names, written.id));
    const [first, second] = cutSpread(written, force, at, String(names.at(-1)));
    return [sided(first, from), sided(second, to)];
  });
  const bodies = file.bodies.flatMap((body) => {
    const [from, to] = body.outline ?? [];
    if (body.id !== old || !from || !to) return [body];
    return [
      { ...body, outline: [from, toPlace(at)] },
      { ...body, id: added, outline: [toPlace(at), to] },
    ];
  });
  return { ...file, bodies, forces, printed: undefined };
}
