import { scale } from '../../../geometry/vec';
import { layoutOf } from '../../figure/space/layout';
import { kindOfParam } from '../../file/param-kind';
import { valuePaths } from '../../file/paths';
import { attempt, valueAt } from '../../problem/errors';
import { type Literal, literalOf, paramLiteral, withValue } from '../../problem/fields';
import { resultNames } from '../../problem/results';
import type { FileValue, ProblemFile } from '../../problem/schema';
import { FORCE_UNITS, type Kind, LENGTH_UNITS, type Units, unitLabel } from '../../problem/units';
import { isUnknown, Values } from '../../problem/values';
import { tidy } from '../../sketch/places';
import { sketchOf } from '../sketch';
import { substituted } from './names';

interface Conversion {
  original: ProblemFile;
  old: Values;
  factorOf: (kind: Kind | undefined) => number;
  /** The params whose plain numbers change, with their kinds. */
  sliders: ReadonlyMap<string, Kind>;
}

/** In kilograms or tonnes, perhaps per length. It is the same mass in any units. */
const hasMass = ({ unit }: Literal): boolean => /kg|(^|·)t($|[·/]|[mcif])/.test(unit);

const rounded = (value: number): number => Number(tidy(value).toPrecision(10));

/** An expression that gives its old value, although its sliders have been converted. */
const inOldUnits = ({ old, sliders, factorOf }: Conversion, text: string): string =>
  substituted(old, text, (name) =>
    sliders.has(name) ? `(${name} * ${Number((1 / factorOf(sliders.get(name))).toPrecision(14))})` : undefined,
  );

function convertParams(conversion: Conversion, file: ProblemFile): ProblemFile {
  const { original, old, sliders, factorOf } = conversion;
  return valuePaths(original).reduce((next, { path }) => {
    if (path[0] !== 'params' || isUnknown(valueAt(original, path))) return next;
    const [value, kind] = [valueAt(original, path) as FileValue, sliders.get(String(path[1]))];
    if (!kind && typeof value === 'string') return withValue(next, path, inOldUnits(conversion, value));
    // A slider that keeps its own unit may have bare ends, which are in the file's.
    if (!kind) {
      const factor = factorOf(kindOfParam(original, String(path[1])));
      return factor === 1 ? next : withValue(next, path, rounded(Number(value) * factor));
    }
    return withValue(
      next,
      path,
      path[2] === 'step' ? undefined : rounded(old.bound(path, kind, value) * factorOf(kind)),
    );
  }, file);
}

/** Each value takes the simplest form that, tried out, gives the right amount. */
function convertValues(conversion: Conversion, file: ProblemFile): ProblemFile {
  const { original, old, sliders, factorOf } = conversion;
  const values = new Values(file);
  return valuePaths(original).reduce((next, { path, kind }) => {
    const value = valueAt(original, path) as FileValue;
    const before = kind && attempt(() => old.number(path, kind, value));
    if (!kind || before === undefined) return next;
    const wanted = before * factorOf(kind);
    const literal = literalOf(old, value);
    if (literal) return factorOf(kind) === 1 || hasMass(literal) ? next : withValue(next, path, rounded(wanted));
    const gives = (text: FileValue): boolean =>
      Math.abs((attempt(() => values.number(path, kind, text)) ?? Number.NaN) - wanted) <= 1e-8 * Math.abs(wanted);
    const text = inOldUnits(conversion, String(value));
    const withUnit = factorOf(kind) === 1 ? [] : [`(${text}) * 1 ${unitLabel(kind, old.units)}`];
    // At zero every form gives the right value, so only the one that is right by construction is trusted.
    const forms = [...(wanted === 0 && !sliders.has(String(value)) ? [] : [value]), ...withUnit, text];
    return withValue(next, path, forms.find(gives) ?? rounded(wanted));
  }, file);
}

/** These may use results, so they cannot be tried out. Numbers in them that have no unit are left as they are. */
function convertFormulas(
  { original, old, sliders, factorOf }: Conversion,
  file: ProblemFile,
  units: Units,
): ProblemFile {
  const { find } = sketchOf(original).problem;
  const withUnit = (name: string, kind = sliders.get(name)) => kind && `(${name} * 1 ${unitLabel(kind, units)})`;
  return valuePaths(original).reduce((next, { path, kind }) => {
    if (path[0] !== 'derived' && path[0] !== 'find' && path[0] !== 'machines') return next;
    const value = valueAt(original, path) as FileValue;
    const equated = path[0] === 'find' && path[1] === 'equals' ? find?.whereKind : undefined;
    const own = path[1] === 'between' ? find && sliders.get(find.param) : equated;
    if (typeof value === 'number') return own ? withValue(next, path, rounded(value * factorOf(own))) : next;
    if (typeof value !== 'string' || valueAt(next, path) !== value) return next;
    const wasTried = kind && attempt(() => old.number(path, kind, value)) !== undefined;
    return wasTried ? next : withValue(next, path, substituted(old, value, withUnit));
  }, file);
}

/** A sketch that is not to scale keeps its size in any units, so strokes on it follow the figure and not the unit. */
function convertStrokes({ original, factorOf }: Conversion, file: ProblemFile): ProblemFile {
  if (!file.strokes) return file;
  const sizeOf = (each: ProblemFile): number => layoutOf(sketchOf(each).problem).unit;
  const factors = { paper: factorOf('force'), space: sizeOf(file) / sizeOf(original) };
  const strokes = file.strokes.map((stroke) => {
    const factor = factors[stroke.surface];
    return { ...stroke, from: scale(stroke.from, factor), to: scale(stroke.to, factor) };
  });
  return { ...file, strokes };
}

/** The same problem in other units: plain numbers are converted, and expressions keep their sliders. */
export function convertUnits(original: ProblemFile, units: Units): ProblemFile {
  const old = new Values(original);
  const force = FORCE_UNITS[old.units.force] / FORCE_UNITS[units.force];
  const length = LENGTH_UNITS[old.units.length] / LENGTH_UNITS[units.length];
  const factors: Partial<Record<Kind, number>> = {
    force,
    length,
    moment: force * length,
    'force per length': force / length,
  };
  const factorOf = (kind: Kind | undefined): number => factors[kind ?? 'number'] ?? 1;
  const sliders = new Map<string, Kind>();
  for (const name of old.scope.names) {
    const [literal, kind] = [paramLiteral(old, name), kindOfParam(original, name)];
    if (literal && !literal.unit && factorOf(kind) !== 1) sliders.set(name, kind);
  }
  const conversion = { original, old, factorOf, sliders };
  const file = convertValues(conversion, convertParams(conversion, { ...original, units }));
  return resultNames(sketchOf(original).problem).reduce(
    (next, { name, kind }) => {
      const figure = valueAt(original, ['printed', name]);
      const isBare = typeof figure === 'string' && /[\d.]\s*$/.test(figure) && factorOf(kind) !== 1;
      return isBare ? withValue(next, ['printed', name], `${figure.trim()} ${unitLabel(kind, old.units)}`) : next;
    },
    convertStrokes(conversion, convertFormulas(conversion, file, units)),
  );
}
