import { layoutOf } from '../figure/space/layout';
import { placePaths, takesPlace } from '../file/paths';
import { resolvedOnce } from '../file/resolve';
import { type Path, valueAt } from '../problem/errors';
import { withValue } from '../problem/fields';
import { remembered } from '../problem/remembered';
import { FORMAT_VERSION, type ProblemFile } from '../problem/schema';
import { ownForces } from '../sketch/cords';
import { pairPath, paramsOfPlace, placeAt } from '../sketch/formula';
import { tidy, withPlace } from '../sketch/places';
import { cornersOfBody, type Sketch } from '../sketch/sketch';
import { cordEdits } from './cord-edits';

export const blankFile = (): ProblemFile => ({
  varignon: FORMAT_VERSION,
  title: 'My problem',
  units: { force: 'N', length: 'mm' },
  bodies: [],
  forces: [],
});

export const sketchOf = remembered((file: ProblemFile): Sketch => {
  const problem = resolvedOnce(file);
  return { file, problem, layout: layoutOf(problem) };
});

/** The places that a body has just been given follow the params that its `at` followed. */
function withFormulaKept(before: ProblemFile, after: ProblemFile, at: Path): ProblemFile {
  if (paramsOfPlace(before, at).length === 0) return after;
  const formula = valueAt(before, pairPath(before, at));
  return placePaths(after)
    .filter((path) => valueAt(before, path) === undefined)
    .reduce((next, path) => withPlace(withValue(next, path, formula), path, placeAt(after, path)), after);
}

/** Writes what the picture had worked out for itself into the file, so that it stays put while being edited. */
export function pinnedDown(original: ProblemFile): ProblemFile {
  const { problem, layout } = sketchOf(original);
  let file =
    original.view?.size === undefined ? { ...original, view: { ...original.view, size: tidy(layout.unit) } } : original;
  for (const [index, body] of problem.bodies.entries()) {
    const figure = layout.figures.get(body.id);
    const followsPin =
      !body.outline && problem.forces.some(({ fastens, at, on, by }) => fastens && at && [on, by].includes(body.id));
    if (!figure || body.rigid || followsPin) continue;
    const path = ['bodies', index];
    const { form } = figure;
    const before = file;
    if (form.kind === 'polygon') {
      // An outline takes the place of the `at` that a cord may be tied to.
      if (body.at && !body.outline)
        file =
          cordEdits(file)?.withTies(file, (end) => end.body === body.id && end.angle === undefined, body.at) ?? file;
      if (!body.outline)
        file = withValue(
          withValue(withValue(file, [...path, 'outline'], []), [...path, 'shape'], form.wedge ? 'wedge' : 'block'),
          [...path, 'at'],
          undefined,
        );
      file = cornersOfBody(figure).reduce((next, corner, i) => withPlace(next, [...path, 'outline', i], corner), file);
    } else if (form.kind !== 'bars') {
      file = withPlace(withValue(file, [...path, 'shape'], body.shape ?? form.kind), [...path, 'at'], figure.centre);
    }
    for (const [i, force] of ownForces(sketchOf(original)).entries()) {
      const anchor =
        force.on === body.id && form.kind !== 'knot' ? (figure.anchors.get(force.id) ?? force.at) : undefined;
      if (anchor && takesPlace(force) && !file.forces[i]?.face) file = withPlace(file, ['forces', i, 'at'], anchor);
    }
    file = withFormulaKept(before, file, [...path, 'at']);
  }
  return layout.ground.reduce(
    (next, { from, to }, i) => withPlace(withPlace(next, ['ground', i, 'from'], from), ['ground', i, 'to'], to),
    file,
  );
}
