import { signedArea } from '../../../geometry/polygon';
import { centroid, distance, type SpaceVec, sub, vec } from '../../../geometry/vec';
import { editingOf } from '../../elements/editing';
import type { Measure, Plan } from '../../figure/dimensions/plan';
import { covers } from '../../figure/space/figures';
import { kindOfParam } from '../../file/param-kind';
import { placePaths } from '../../file/paths';
import { attempt, type Path, refuse, valueAt } from '../../problem/errors';
import { isValue, withValue } from '../../problem/fields';
import { isMoment, loadsByBody, placesOf } from '../../problem/force';
import type { ProblemFile } from '../../problem/schema';
import { Values } from '../../problem/values';
import { pairPath, paramsOfPlace, placeAt, placeFrom, withParamAt } from '../../sketch/formula';
import { tidy, turned, withPlace } from '../../sketch/places';
import { resized, type Sketch } from '../../sketch/sketch';
import { menuSymbol } from '../../text';
import { withDistancesKept } from '../edits/distance';
import { type Swing, strays, swingsIn, turningTerms, withWallFollowing } from '../edits/swing';
import { reseat } from '../shapes/arrange';
import { withFloorBeneath } from '../shapes/ground';
import { sketchOf } from '../sketch';
import { type Carrying, carrying, type Move, middleWeight } from './carry';
import { sliderFault } from './formulas';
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

const pivotOf = (file: ProblemFile, swing: Swing): SpaceVec => strays(file, swing)[0];

/** The point that a place circles as its one param changes, if it does. */
function circling(file: ProblemFile, path: Path): [Swing, SpaceVec] | undefined {
  const [param, another] = paramsOfPlace(file, path);
  if (param === undefined || another !== undefined || kindOfParam(file, param) !== 'angle') return undefined;
  const further = withParamAt(file, param, new Values(file).param(param).value + 5);
  return [1, -1].flatMap((sense): [Swing, SpaceVec][] => {
    const swing = { param, sense, places: [path] };
    const pivot = pivotOf(file, swing);
    return distance(pivot, pivotOf(further, swing)) < 1e-6 * distance(pivot, placeAt(file, path))
      ? [[swing, pivot]]
      : [];
  })[0];
}

/** A place that swings with an angle's slider goes on doing so, at its new distance. */
function withPlaceMoved(
  sketch: Sketch,
  file: ProblemFile,
  path: Path,
  { placeOf }: Carrying,
  to: SpaceVec,
): ProblemFile {
  const [swing, old] = attempt(() => circling(sketch.file, path)) ?? [];
  if (!swing || !old) return withPlace(file, path, to);
  const pivot = placeOf(old, ownersOf(sketch, path));
  const [x, y] = [pivot.x, pivot.y].map((value) => tidy(value, sketch.layout.unit));
  const arm = turningTerms(sketch.file, swing, [sub(to, pivot), []]);
  return withValue(file, pairPath(file, path), placeFrom([[vec(Number(x), Number(y)), []], ...arm]));
}

function carriedOut(sketch: Sketch, carry: Carrying): ProblemFile {
  const { file: before, problem } = sketch;
  let file = before;
  for (const path of placePaths(before)) {
    const [from, ground] = [placeAt(before, path), path[0] === 'ground' && problem.ground[Number(path[1])]];
    const to = ground ? carry.groundOf(ground).map(from) : carry.placeOf(from, ownersOf(sketch, path));
    if (distance(from, to) > 1e-9 * sketch.layout.unit)
      file = ground ? withPlace(file, path, to) : withPlaceMoved(sketch, file, path, carry, to);
  }
  for (const [index, force] of before.forces.entries()) {
    const turn = carry.turns.get(force.id) ?? 0;
    for (const key of Math.abs(turn) < 1e-7 ? [] : (editingOf(force).turnsWith ?? [])) {
      const angle = force[key];
      if (isValue(angle)) file = withValue(file, ['forces', index, key], turned(angle, turn));
    }
  }
  return swingsIn(before)
    .filter((swing) => swing.bar !== undefined && strays(before, swing)[1].length === 0)
    .reduce((next, swing) => withWallFollowing(next, swing, pivotOf(next, swing)), file);
}

const loadsOff = ({ problem, layout }: Sketch, except: string[]): string[] =>
  [...layout.figures.values()]
    .filter(({ body }) => body.rigid && (body.outline ?? body.radius))
    .flatMap((figure) =>
      (loadsByBody(problem).get(figure.body.id) ?? [])
        .filter(
          (load) =>
            !isMoment(load.force) &&
            !except.includes(load.force.id) &&
            placesOf(load).some((at) => !covers(figure, at, 1e-6 * layout.unit)),
        )
        .map(({ force }) => `${menuSymbol(force.id)} would no longer be on the ${figure.body.id}.`),
    );

const partings = (file: ProblemFile): string[] =>
  (attempt(() => reseat(file).parted) ?? []).map((id) => `The surfaces at ${menuSymbol(id)} would no longer touch.`);

function checkWhole(before: Sketch, after: Sketch, sought = ''): void {
  // A load whose place is asked for will be found another.
  const { file } = before;
  const free = file.forces
    .filter((_, i) => paramsOfPlace(file, ['forces', i, 'at']).includes(sought))
    .map(({ id }) => id);
  const faultsIn = (sketch: Sketch): string[] => [...loadsOff(sketch, free), ...partings(sketch.file)];
  const old = faultsIn(before);
  const fault = faultsIn(after).find((each) => !old.includes(each));
  if (fault) refuse(`${fault} Change another dimension first.`);
  for (const [i, { outline = [] }] of before.problem.bodies.entries()) {
    const isSolid = before.layout.figures.get(after.problem.bodies[i]?.id ?? '')?.form.kind === 'polygon';
    if (isSolid && signedArea(after.problem.bodies[i]?.outline ?? []) / signedArea(outline) < 1e-6)
      refuse('That would turn the body inside out.');
  }
}

/** `plan` is the dimensions of this file, in which the param that is `sought` has the value that it is drawn at. */
export function stretched(
  file: ProblemFile,
  plan: Plan,
  changed: Measure,
  wanted: number,
  sought?: string,
): ProblemFile {
  const sketch = sketchOf(file);
  const at =
    placesWith(plan, sketch.layout, changed, wanted) ??
    refuse('The other dimensions do not allow that. Change one of them first.');
  const moves = plan.points.map((point): Move => ({ from: point.at, to: at(point), bodies: point.bodies }));
  const moved = carriedOut(sketch, carrying(sketch, withWeightsCentred(sketch, plan, changed, moves)));
  const grounded = file.bodies.reduce((next, { id }) => withFloorBeneath(next, id), withDistancesKept(file, moved));
  const after = sketchOf(grounded);
  checkWhole(sketch, after, sought);
  const fault = sliderFault(file, grounded, plan.measures);
  if (fault) refuse(fault);
  for (const end of changed.ends)
    if (
      !(distance(end.read(after.problem) ?? end.at, at(end)) <= 1e-6 * Math.max(sketch.layout.unit, after.layout.unit))
    )
      refuse('This follows from the places of other parts. Move one of those instead.');
  return file.view?.size === undefined ? grounded : resized(after);
}
