import { signedArea } from '../../../geometry/polygon';
import { centroid, distance, type SpaceVec, sub } from '../../../geometry/vec';
import { editingOf } from '../../elements/editing';
import type { Measure, Plan } from '../../figure/givens/plan';
import { covers } from '../../figure/space/figures';
import { placePaths } from '../../file/paths';
import { attempt, type Path, refuse, valueAt } from '../../problem/errors';
import { isValue, withValue } from '../../problem/fields';
import { isMoment, loadsByBody, placesOf } from '../../problem/force';
import type { ProblemFile } from '../../problem/schema';
import { pairPath, paramsOfPlace, placeAt, placeFrom } from '../../sketch/formula';
import { turned, withPlace } from '../../sketch/places';
import { resized, type Sketch } from '../../sketch/sketch';
import { plainSymbol } from '../../text';
import { withDistancesKept } from '../edits/distance';
import { strays, swingsIn, turningTerms, withWallFollowing } from '../edits/swing';
import { reseat } from '../shapes/arrange';
import { withFloorBeneath } from '../shapes/ground';
import { sketchOf } from '../sketch';
import { type Carrying, carrying, type Move, middleWeight } from './carry';
import { placesWith } from './solve';

// A dimension that is given another value stretches the figure.

/** The bodies that the place at a path belongs to. */
function ownersOf({ file, problem }: Sketch, path: Path): (string | undefined)[] {
  const [section, index, key] = path;
  if (section === 'bodies') return [file.bodies[Number(index)]?.id];
  if (section === 'cords') return [valueAt(file, [...path.slice(0, -1), 'on']) as string | undefined];
  const { on, by, far } = problem.forces[Number(index)] ?? {};
  return far && key !== 'at' ? [by] : [on, by];
}

/** A body's own weight stays at its middle, unless the dimension is the one that places it. */
function withWeightsCentred(sketch: Sketch, { measures }: Plan, changed: Measure, moves: Move[]): Move[] {
  const [{ problem, layout }, { placeOf }] = [sketch, carrying(sketch, moves)];
  const placing = [changed, ...measures.filter(({ param }) => param)].flatMap(({ ends }) => ends.map(({ at }) => at));
  return moves.map((move) => {
    const isHere = (at?: SpaceVec): boolean => at !== undefined && distance(at, move.from) < 1e-6 * layout.unit;
    const figure = layout.figures.get([...move.bodies][0] ?? '');
    if (!figure || !isHere(middleWeight(sketch, figure)) || placing.some(isHere)) return move;
    const { id, outline = [] } = figure.body;
    // Only a body whose ends are dimensioned has been given another size.
    const isSized = outline.every((corner) => moves.some(({ from }) => distance(from, corner) < 1e-6 * layout.unit));
    const isAlone = problem.forces.filter(({ at }) => isHere(at)).length === 1;
    return isSized && isAlone ? { ...move, to: centroid(outline.map((corner) => placeOf(corner, [id]))) } : move;
  });
}

/** What swings with an angle's slider is written in terms of it again, at its new distance. */
function withSwingsRewritten(before: ProblemFile, after: ProblemFile, { placeOf }: Carrying): ProblemFile {
  const sketch = sketchOf(before);
  return swingsIn(before).reduce((start, swing) => {
    const [[old, loose], [first]] = [strays(before, swing), swing.places];
    if (loose.length || !first) return start;
    const pivot = placeOf(old, ownersOf(sketch, first));
    const file = swing.places.reduce((next, path) => {
      const [from, to] = [placeAt(before, path), placeAt(after, path)];
      if (String(paramsOfPlace(before, path)) !== swing.param || distance(from, to) + distance(old, pivot) === 0)
        return next;
      const arm = turningTerms(before, swing, [sub(to, pivot), []]);
      return withValue(next, pairPath(before, path), placeFrom([[pivot, []], ...arm]));
    }, start);
    return swing.bar === undefined ? file : withWallFollowing(file, swing, pivot);
  }, after);
}

function carriedOut(sketch: Sketch, carry: Carrying): ProblemFile {
  const { file: before, problem } = sketch;
  let file = before;
  for (const path of placePaths(before)) {
    const [from, ground] = [placeAt(before, path), path[0] === 'ground' && problem.ground[Number(path[1])]];
    const to = ground ? carry.groundOf(ground).map(from) : carry.placeOf(from, ownersOf(sketch, path));
    if (distance(from, to) > 1e-9 * sketch.layout.unit) file = withPlace(file, path, to);
  }
  for (const [index, force] of before.forces.entries()) {
    const turn = carry.turns.get(force.id) ?? 0;
    for (const key of Math.abs(turn) < 1e-7 ? [] : (editingOf(force).turnsWith ?? [])) {
      const angle = force[key];
      if (isValue(angle)) file = withValue(file, ['forces', index, key], turned(angle, turn));
    }
  }
  return withSwingsRewritten(before, file, carry);
}

const loadsOff = ({ problem, layout }: Sketch): string[] =>
  [...layout.figures.values()]
    .filter(({ body }) => body.rigid && (body.outline ?? body.radius))
    .flatMap((figure) =>
      (loadsByBody(problem).get(figure.body.id) ?? [])
        .filter((load) => !isMoment(load.force) && placesOf(load).some((at) => !covers(figure, at, 1e-6 * layout.unit)))
        .map(({ force }) => `${plainSymbol(force.id)} would no longer be on the ${figure.body.id}.`),
    );

const partings = (file: ProblemFile): string[] =>
  (attempt(() => reseat(file).parted) ?? []).map((id) => `The surfaces at ${plainSymbol(id)} would no longer touch.`);

function checkWhole(before: Sketch, after: Sketch): void {
  const faultsIn = (sketch: Sketch): string[] => [...loadsOff(sketch), ...partings(sketch.file)];
  const old = faultsIn(before);
  const fault = faultsIn(after).find((each) => !old.includes(each));
  if (fault) refuse(`${fault} Change another dimension first.`);
  for (const [i, { outline = [] }] of before.problem.bodies.entries()) {
    const isSolid = before.layout.figures.get(after.problem.bodies[i]?.id ?? '')?.form.kind === 'polygon';
    if (isSolid && signedArea(after.problem.bodies[i]?.outline ?? []) / signedArea(outline) < 1e-6)
      refuse('That would turn the body inside out.');
  }
}

/** `plan` is the dimensions of this file, in which no param is unknown. */
export function stretched(file: ProblemFile, plan: Plan, changed: Measure, wanted: number): ProblemFile {
  const sketch = sketchOf(file);
  const at =
    placesWith(plan, sketch.layout, changed, wanted) ??
    refuse('The other dimensions do not allow that. Change one of them first.');
  const moves = plan.points.map((point): Move => ({ from: point.at, to: at(point), bodies: point.bodies }));
  const moved = carriedOut(sketch, carrying(sketch, withWeightsCentred(sketch, plan, changed, moves)));
  const grounded = file.bodies.reduce((next, { id }) => withFloorBeneath(next, id), withDistancesKept(file, moved));
  const after = sketchOf(grounded);
  checkWhole(sketch, after);
  for (const end of changed.ends)
    if (
      !(distance(end.read(after.problem) ?? end.at, at(end)) <= 1e-6 * Math.max(sketch.layout.unit, after.layout.unit))
    )
      refuse('This follows from the places of other parts. Move one of those instead.');
  return file.view?.size === undefined ? grounded : resized(after);
}
