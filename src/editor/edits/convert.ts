import { kindOfParam } from '../../file/param-kind';
import { valuePaths } from '../../file/paths';
import { attempt, valueAt } from '../../problem/errors';
import { literalOf, paramValue, withValue } from '../../problem/fields';
import { resultNames } from '../../problem/results';
import type { FileValue, ProblemFile } from '../../problem/schema';
import { FORCE_UNITS, type Kind, LENGTH_UNITS, type Units, unitLabel } from '../../problem/units';
import { Values } from '../../problem/values';
import { tidy } from '../../sketch/places';
import { sketchOf } from '../sketch';
import { substituted } from './names';

/** The same problem in other units: plain numbers are converted, and expressions keep their sliders. */
export function convertUnits(original: ProblemFile, units: Units): ProblemFile {
  const old = new Values(original);
  const [force, length] = [
    FORCE_UNITS[old.units.force] / FORCE_UNITS[units.force],
    LENGTH_UNITS[old.units.length] / LENGTH_UNITS[units.length],
  ];
  const factors: Partial<Record<Kind, number>> = {
    force,
    length,
    moment: force * length,
    'force per length': force / length,
  };
  const factorOf = (kind: Kind | undefined): number => factors[kind ?? 'number'] ?? 1;
  const rounded = (value: number): number => Number(tidy(value).toPrecision(10));

  const sliders = new Map(
    [...old.scope.names].flatMap((name) => {
      const [literal, kind] = [literalOf(old, paramValue(original, name)), kindOfParam(original, name)];
      return literal && !literal.unit && factorOf(kind) !== 1 ? [[name, kind] as const] : [];
    }),
  );
  const inOldUnits = (text: string): string =>
    substituted(old, text, (name) =>
      sliders.has(name) ? `(${name} * ${Number((1 / factorOf(sliders.get(name))).toPrecision(14))})` : undefined,
    );

  let file: ProblemFile = { ...original, units };
  const paths = valuePaths(original);
  for (const { path } of paths.filter(({ path }) => path[0] === 'params')) {
    const [value, kind] = [valueAt(original, path) as FileValue, sliders.get(String(path[1]))];
    if (kind)
      file = withValue(
        file,
        path,
        path[2] === 'step' ? undefined : rounded(old.bound(path, kind, value) * factorOf(kind)),
      );
    else if (typeof value === 'string') file = withValue(file, path, inOldUnits(value));
  }

  const next = new Values(file);
  for (const { path, kind } of paths) {
    const value = valueAt(original, path) as FileValue;
    const before = kind && attempt(() => old.number(path, kind, value));
    if (!kind || before === undefined) continue;
    const wanted = before * factorOf(kind);
    const gives = (text: FileValue): boolean =>
      Math.abs((attempt(() => next.number(path, kind, text)) ?? Number.NaN) - wanted) <= 1e-8 * Math.abs(wanted);
    if (literalOf(old, value)) {
      if (factorOf(kind) !== 1) file = withValue(file, path, rounded(wanted));
      continue;
    }
    const text = inOldUnits(String(value));
    const withUnit = factorOf(kind) === 1 ? [] : [`(${text}) * 1 ${unitLabel(kind, old.units)}`];
    // At zero every form gives the right value, so only the one that is right by construction is trusted.
    const forms = [...(wanted === 0 && !sliders.has(String(value)) ? [] : [value]), ...withUnit, text];
    file = withValue(file, path, forms.find(gives) ?? rounded(wanted));
  }

  const { problem } = sketchOf(original);
  // These may use results, so they cannot be tried out. Numbers in them that have no unit are left as they are.
  for (const { path, kind } of paths.filter(
    ({ path }) => path[0] === 'derived' || path[0] === 'find' || path[0] === 'machines',
  )) {
    const value = valueAt(original, path) as FileValue;
    const own =
      path[1] === 'between'
        ? sliders.get(problem.find?.param ?? '')
        : path[1] === 'equals' && path[0] === 'find'
          ? problem.find?.whereKind
          : undefined;
    if (own && typeof value === 'number') file = withValue(file, path, rounded(value * factorOf(own)));
    else if (
      typeof value === 'string' &&
      valueAt(file, path) === value &&
      !(kind && attempt(() => old.number(path, kind, value)) !== undefined)
    ) {
      file = withValue(
        file,
        path,
        substituted(old, value, (name) =>
          sliders.has(name) ? `(${name} * 1 ${unitLabel(sliders.get(name) ?? 'number', units)})` : undefined,
        ),
      );
    }
  }

  for (const { name, kind } of resultNames(problem)) {
    const figure = valueAt(original, ['printed', name]);
    if (typeof figure === 'string' && /[\d.]\s*$/.test(figure) && factorOf(kind) !== 1) {
      file = withValue(file, ['printed', name], `${figure.trim()} ${unitLabel(kind, old.units)}`);
    }
  }
  return file;
}
