import { offsetFrom } from '../../../geometry/line';
import { mended } from '../../file/givens';
import { kindOfParam } from '../../file/param-kind';
import { cordValues, valuePaths, valuesOf } from '../../file/paths';
import { resolvedOnce } from '../../file/resolve';
import { type Path, refuse, valueAt } from '../../problem/errors';
import { isValue, literalOf, paramValue, withValue, written } from '../../problem/fields';
import type { Place, Problem } from '../../problem/model';
import type { FileForce, FilePlace, FileValue, ProblemFile } from '../../problem/schema';
import type { Kind } from '../../problem/units';
import { isUnknown, Values } from '../../problem/values';
import { freshName, namesOf } from '../../sketch/names';
import { roundFigure } from '../../text';
import { trackOf, withDistance } from './distance';
import { inclineOf, normalAt } from './incline';
import { greatestLoad } from './unask';

// Turns a field into an unknown param, with a name and bounds that suit it.

type Bounds = [min: number, max: number];

const figure = (value: number): number => Number(value.toPrecision(12)) + 0;

const placesIn = ({ bodies, forces }: Problem, body?: string): Place[] => [
  ...bodies
    .filter(({ id }) => body === undefined || id === body)
    .flatMap(({ outline = [], at }) => [...outline, ...(at ? [at] : [])]),
  ...forces.flatMap(({ wrap }) => (wrap && body === undefined ? [wrap.centre] : [])),
  ...forces
    .filter(({ on }) => body === undefined || on === body)
    .flatMap(({ at, face = [] }) => [...face, ...(at ? [at] : [])]),
];

function extentOf(places: Place[], axis: 'x' | 'y'): Bounds {
  const all = places.map((place) => place[axis]);
  return all.length ? [figure(Math.min(...all)), figure(Math.max(...all))] : [0, 0];
}

const sizeOf = (problem: Problem): number =>
  Math.max(
    ...(['x', 'y'] as const).map((axis) => extentOf(placesIn(problem), axis)).map(([low, high]) => high - low),
  ) || 1;

function usualBounds(problem: Problem, kind: Kind, now: number): Bounds {
  if (kind === 'angle') {
    const quadrant = 90 * Math.floor(now / 90);
    return [quadrant, quadrant + 90];
  }
  const [load, size] = [greatestLoad(problem), sizeOf(problem)];
  const scales: Partial<Record<Kind, number>> = { force: 4 * load, moment: 4 * load * size, length: size, number: 1 };
  const reach = roundFigure(Math.max((kind === 'number' ? 2 : 4) * Math.abs(now), scales[kind] ?? 0) || 10);
  return [now < 0 ? -reach : 0, reach];
}

/** A param keeps its slider's ends as its bounds. */
export function withParamUnknown(file: ProblemFile, name: string): ProblemFile {
  const [values, entry] = [new Values(file), file.params?.[name]];
  const { unit = '', size = 1 } = literalOf(values, paramValue(file, name)) ?? {};
  const [min, max] = usualBounds(resolvedOnce(file), kindOfParam(file, name), values.param(name).value).map((bound) =>
    written(size === 1 ? bound : Number((bound / size).toPrecision(2)), unit),
  );
  const own = typeof entry === 'object' ? entry : undefined;
  // A bare bound is in the file's units, but the param has to keep the unit that it was written in.
  const inUnit = (bound: FileValue | undefined): FileValue | undefined =>
    typeof bound === 'number' ? written(figure(bound / size), unit) : bound;
  return withValue(file, ['params', name], {
    ...own,
    value: '?',
    min: inUnit(own?.min) ?? min,
    max: inUnit(own?.max) ?? max,
  });
}

function withNewParam(
  file: ProblemFile,
  wanted: string[],
  [min, max]: Bounds,
  use: (name: string) => [Path, FileValue][],
): ProblemFile {
  const name = freshName(namesOf(file, 'param'), ...wanted);
  const declared: ProblemFile = { ...file, params: { ...file.params, [name]: { value: '?', min, max } } };
  return mended(
    file,
    use(name).reduce((next, [path, value]) => withValue(next, path, value), declared),
  );
}

/** The paths of a μ and of all that share it through a ground. */
export function sharersOf(file: ProblemFile, path: Path): Path[] {
  const [section, index] = [path[0], Number(path[1])];
  const id = section === 'ground' ? file.ground?.[index]?.id : file.forces[index]?.ground;
  const ground = file.ground?.findIndex((each) => each.id === id) ?? -1;
  const isOwn = section !== 'ground' && file.ground?.[ground]?.mu !== valueAt(file, path);
  if (path[2] !== 'mu' || ground < 0 || isOwn) return [path];
  const shares = (force: FileForce): boolean =>
    force.ground === id && (section === 'ground' || force.mu === valueAt(file, path));
  return [['ground', ground, 'mu'], ...file.forces.flatMap((force, i) => (shares(force) ? [['forces', i, 'mu']] : []))];
}

function withCoordinateUnknown(file: ProblemFile, path: Path): ProblemFile {
  const [problem, placePath, axis] = [
    resolvedOnce(file),
    path.slice(0, -1),
    path.at(-1) === 0 ? ('x' as const) : ('y' as const),
  ];
  const place = new Values(file).place(placePath, valueAt(file, placePath) as FilePlace);
  const force =
    path[0] === 'points'
      ? file.forces.find(({ at }) => at === path[1])
      : path[0] === 'forces' && path[2] === 'at'
        ? file.forces[Number(path[1])]
        : undefined;
  const isCorner = file.bodies.some(({ outline }) => path[0] === 'points' && outline?.includes(String(path[1])));
  const body = isCorner ? undefined : problem.bodies.find(({ id }) => id === force?.on);
  const track = force && body && trackOf(file, force.id);
  // A load on a sloping bar stays on it, so the unknown is how far up it is.
  if (
    force &&
    track?.label === 'How far up' &&
    Math.abs(track.line.along.x) > 1e-9 &&
    Math.abs(offsetFrom(track.line, place)) < 1e-3 * track.length
  ) {
    const [asked, at] = [withDistance(file, force.id, '?'), ['forces', file.forces.indexOf(force), 'at']];
    // A named point moves with its load.
    return withValue(withValue(asked, at, force.at), placePath, valueAt(asked, at));
  }
  const [low, high] = body?.outline ? extentOf([...body.outline, place], axis) : [0, 0];
  const [size, now] = [roundFigure(sizeOf(problem)), place[axis]];
  const bounds: Bounds = low < high ? [low, high] : [now < 0 ? figure(now - size) : 0, figure(now + size)];
  return withNewParam(file, axis === 'x' ? ['x'] : ['h', 'y'], bounds, (name) => [[path, name]]);
}

const NAMES: Partial<Record<Kind, string[]>> = {
  angle: ['theta', 'alpha', 'beta'],
  length: ['d'],
  force: ['Q'],
  moment: ['C'],
  number: ['k'],
};

export function withFieldUnknown(file: ProblemFile, path: Path): ProblemFile {
  const [problem, key, stated] = [resolvedOnce(file), String(path.at(-1)), valueAt(file, path)];
  const fields = [...valuePaths(file), ...file.forces.flatMap(valuesOf), ...cordValues(file)];
  const kind = key === 'mu' ? 'number' : fields.find((each) => String(each.path) === String(path))?.kind;
  if (key === 'turns') refuse('Whole turns cannot be the unknown. Slide them, or plot against them in What if.');
  if (!kind) refuse('This cannot be the unknown. Give it a number.');
  if (kind === 'length' && typeof path.at(-1) === 'number') return withCoordinateUnknown(file, path);
  const now = isValue(stated) && !isUnknown(stated) ? new Values(file).number(path, kind, stated) : 0;
  if (key === 'normal')
    return withNewParam(file, ['alpha', 'theta', 'beta'], [0, 90], (name) => [[path, normalAt(inclineOf(now), name)]]);
  // A force may swing to either side of the nearest axis.
  const axis = 90 * Math.round((now > 315 ? now - 360 : now) / 90);
  const [min, max] = key === 'angle' ? [axis - 90, axis + 90] : usualBounds(problem, kind, now);
  const wanted = { mu: ['mu'], muK: ['mu_k'], radius: ['r'], rolling: ['b'] }[key] ?? NAMES[kind] ?? ['k'];
  const most = key === 'muK' ? Number(problem.forces[Number(path[1])]?.friction?.mu) || max : max;
  return withNewParam(file, wanted, [key === 'radius' || key === 'groove' ? figure(max / 1000) : min, most], (name) =>
    sharersOf(file, path).map((each) => [each, name]),
  );
}
