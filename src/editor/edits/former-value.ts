import { validated } from '../../check/printed';
import { valuePaths } from '../../file/paths';
import { attempt, attemptValue, type Path, valueAt } from '../../problem/errors';
import { namesIn, paramValue, withValue } from '../../problem/fields';
import type { ProblemFile } from '../../problem/schema';
import { isUnknown, soughtParam, unknownParams, Values } from '../../problem/values';
import { withLivePrinted } from './remove';

// What is asked often had a number a few edits ago, and that is the one to give back.

function withFormerSize(file: ProblemFile, id: string, past: ProblemFile[]): ProblemFile {
  const key = file.forces.some((force) => force.id === id && 'moment' in force) ? 'moment' : 'magnitude';
  const sizeIn = ({ forces }: ProblemFile): unknown => forces.find((force) => force.id === id)?.[key];
  const size = past.map(sizeIn).findLast((each) => !isUnknown(each));
  const index = file.forces.findIndex((force) => force.id === id && isUnknown(force[key]));
  if (size === undefined || size === 'least' || index < 0) return file;
  return withValue(withValue(file, ['ask'], undefined), ['forces', index, key], size);
}

function withFormerParam(file: ProblemFile, name: string, past: ProblemFile[]): ProblemFile {
  const former = past.findLast((each) => !unknownParams(each).includes(name));
  if (!former) return file;
  const entry = former.params?.[name];
  if (entry !== undefined) return withValue(file, ['params', name], entry);
  // The param was made for the question, so it goes, if all that uses it is as it was then.
  const [values, first] = [new Values(file), past[past.indexOf(former) + 1] ?? file];
  const uses = valuePaths(file).filter(({ path }) =>
    attemptValue(() => namesIn(values, valueAt(file, path)))?.includes(name),
  );
  const isKept = (path: Path): boolean =>
    valueAt(file, path) === valueAt(first, path) &&
    valueAt(file, [...path.slice(0, 2), 'id']) === valueAt(former, [...path.slice(0, 2), 'id']);
  if (!uses.every(({ path }) => isKept(path))) return file;
  const restored = uses.reduce((next, { path }) => withValue(next, path, valueAt(former, path)), file);
  return withLivePrinted(withValue(restored, ['params', name], undefined));
}

/** The file with its question taken back to the value last seen in `past`; unchanged if there is none that will do. */
export function withFormerValue(file: ProblemFile, past: readonly ProblemFile[]): ProblemFile {
  const [param] = unknownParams(file);
  const alike = past.slice(past.findLastIndex(({ units }) => JSON.stringify(units) !== JSON.stringify(file.units)) + 1);
  const restored = attempt(() => {
    if (param !== undefined) return validated(withFormerParam(file, param, alike));
    return validated(file.ask === undefined ? file : withFormerSize(file, file.ask, alike));
  });
  return restored ?? file;
}

/** The loads and params that still have the number which they got when a question changed. */
export function formerUnknowns(file: ProblemFile, past: readonly ProblemFile[]): string[] {
  const asks = (each: ProblemFile): boolean => each.ask !== undefined || soughtParam(each) !== undefined;
  const fields = [
    ...file.forces.map((force, index): [string, Path] => [
      force.id,
      ['forces', index, 'moment' in force ? 'moment' : 'magnitude'],
    ]),
    ...(file.cords ?? []).map(({ id }, index): [string, Path] => [id, ['cords', index, 'tension']]),
    ...Object.keys(file.params ?? {}).map((name): [string, Path] => [name, ['params', name]]),
  ];
  return fields
    .filter(([name, path]) => {
      const stated = (each: ProblemFile): unknown =>
        path[0] === 'params'
          ? paramValue(each, name)
          : valueAt(each, [...path.slice(0, 2), 'id']) === name && valueAt(each, path);
      const now = stated(file);
      const before = now !== undefined && past.findLast((each) => stated(each) !== now);
      if (!before || isUnknown(now) || now === 'least') return false;
      if (path[0] === 'cords') return before.ask?.split('.')[0] === name && stated(before) === undefined && asks(file);
      return stated(before) === 'least' || (isUnknown(stated(before)) && (asks(before) || asks(file)));
    })
    .map(([name]) => name);
}
