import { type Path, valueAt } from '../problem/errors';
import { type Literal, literalOf, paramRange, paramValue, rootParams, withParam, withValue } from '../problem/fields';
import { kindOfMachine } from '../problem/machines';
import type { Results } from '../problem/model';
import type { FileValue, ProblemFile } from '../problem/schema';
import { type Kind, unitLabel } from '../problem/units';
import { Values } from '../problem/values';
import { roundFigure } from '../text/number';
import { forceName, type Phrase, say, symbolName } from '../text/phrase';
import { companionName } from '../text/symbol';
import { kindOfParam } from './param-kind';

/** A number of the file that a slider can change. Its range is in the unit that it is written in. */
export interface Given extends Literal {
  key: string;
  path: Path;
  name: Phrase;
  /** Its name as a param, or the one that it would get. */
  symbol: string;
  kind: Kind;
  /** The unit to show, which is the file's if none is written. */
  shownUnit: string;
  min: number;
  max: number;
  step: number;
  /** The forces that it affects directly. */
  forces: string[];
  /** Worth showing before the user asks for more. */
  primary: boolean;
}

export interface Field {
  path: Path;
  kind: Kind;
  name: Phrase;
  force?: string;
}

/** Every place in the file where a number belongs. */
function fieldsOf(file: ProblemFile): Field[] {
  const coordinates = (path: Path, name: Phrase, force?: string): Field[] =>
    Array.isArray(valueAt(file, path))
      ? ['x', 'y'].map((axis, i) => ({
          path: [...path, i],
          kind: 'length',
          name: say`${symbolName(axis)} of ${name}`,
          force,
        }))
      : [];
  const ofForces = file.forces.flatMap(({ id }, index): Field[] => {
    const name = say`${forceName(id)}`;
    const named = (base: string): Phrase => say`${symbolName(companionName(base, id))}`;
    const fields: [string, Kind, Phrase][] = [
      ['magnitude', 'force', name],
      ['moment', 'moment', name],
      ['mu', 'number', named('mu')],
      ['radius', 'length', named('r')],
      ['angle', 'angle', say`Angle of ${name}`],
      ['normal', 'angle', say`Normal at ${name}`],
    ];
    const own = fields.map(([key, kind, label]) => ({ path: ['forces', index, key], kind, name: label, force: id }));
    return [
      ...own.filter(({ path }) => valueAt(file, path) !== undefined),
      ...(valueAt(file, ['forces', index, 'intensity']) ? ['start', 'end'] : []).map(
        (end, i): Field => ({
          path: ['forces', index, 'intensity', i],
          kind: 'force per length',
          name: say`${name} at ${end}`,
          force: id,
        }),
      ),
      ...coordinates(['forces', index, 'at'], name, id),
      ...['from', 'to'].flatMap((end) =>
        coordinates(['forces', index, end], say`${name}’s ${end === 'to' ? 'end' : 'start'}`, id),
      ),
    ];
  });
  return [
    ...ofForces,
    ...(file.machines ?? []).flatMap(({ id, type }, index, all) =>
      Object.entries(kindOfMachine(type).inputs).map(([key, { kind, label }]) => ({
        path: ['machines', index, key],
        kind,
        name: [all.length > 1 ? `${id}: ${label}` : label],
      })),
    ),
    ...Object.keys(file.points ?? {}).flatMap((name) => coordinates(['points', name], say`${symbolName(name)}`)),
    ...file.bodies.flatMap(({ id }, index) => [
      ...coordinates(['bodies', index, 'at'], [id]),
      ...coordinates(['bodies', index, 'through'], ['the third point']),
      { path: ['bodies', index, 'thrust'], kind: 'force' as const, name: ['Level pull'] },
    ]),
  ];
}

/** Sliders for the inputs whose range does not follow from their value. */
const INPUT_RANGES: Readonly<Record<string, Pick<Given, 'min' | 'max' | 'step'>>> = {
  starts: { min: 1, max: 6, step: 1 },
  count: { min: 1, max: 6, step: 1 },
  threadAngle: { min: 0, max: 90, step: 1 },
  coneAngle: { min: 20, max: 180, step: 1 },
  groove: { min: 20, max: 180, step: 1 },
  wrap: { min: 0, max: 1080, step: 5 },
};

function usualRange(
  kind: Kind,
  { amount, size }: Literal,
  isParam: boolean,
  positive: boolean,
): Pick<Given, 'min' | 'max' | 'step'> {
  if (kind === 'angle' && size === 1)
    return {
      min: Math.min(0, amount),
      max: isParam && amount >= 0 && amount < 89 ? 89 : Math.max(360, amount),
      step: 0.5,
    };
  if (kind === 'number' && amount >= 0 && amount <= 1) return { min: 0, max: 1, step: 0.01 };
  const max = amount === 0 ? 10 : roundFigure(4 * Math.abs(amount));
  const step = roundFigure(max / 200);
  return { min: positive && amount > 0 ? (kind === 'length' ? step : 0) : -max, max, step };
}

export function givensOf(file: ProblemFile): Given[] {
  const values = new Values(file);
  const fields = fieldsOf(file);
  const shown = (kind: Kind, { unit }: Literal): string => unit || unitLabel(kind, values.units);
  const params = Object.keys(file.params ?? {}).flatMap((name): Given[] => {
    const literal = literalOf(values, paramValue(file, name));
    if (!literal) return [];
    const kind = kindOfParam(file, name);
    const usual = usualRange(kind, literal, true, true);
    const {
      min = usual.min,
      max = usual.max,
      step = Math.min(usual.step, roundFigure((max - min) / 20 || 1)),
    } = paramRange(values, name, literal);
    const forces = fields.flatMap(({ path, force }) =>
      force !== undefined && rootParams(values, valueAt(file, path)).includes(name) ? [force] : [],
    );
    const path = ['params', name];
    return [
      {
        ...literal,
        symbol: name,
        key: JSON.stringify(path),
        path,
        name: say`${symbolName(name)}`,
        kind,
        shownUnit: shown(kind, literal),
        min,
        max,
        step,
        forces,
        primary: true,
      },
    ];
  });
  const plain = fields.flatMap(({ path, kind, name, force }): Given[] => {
    const literal = valueAt(file, path) === undefined ? undefined : literalOf(values, valueAt(file, path));
    if (!literal) return [];
    const isPlace = typeof path.at(-1) === 'number' && kind === 'length';
    const primary =
      !isPlace &&
      (kind !== 'angle' ||
        path[0] === 'machines' ||
        literal.amount % 90 !== 0 ||
        (path[2] === 'angle' && valueAt(file, [...path.slice(0, 2), 'cable']) === true));
    const own = path[0] === 'machines' && literal.size === 1 ? INPUT_RANGES[String(path[2])] : undefined;
    const range = own ?? usualRange(kind, literal, false, !isPlace && (kind !== 'moment' || path[0] === 'machines'));
    const [first] = name;
    const symbol =
      typeof first === 'object' && first.kind === 'symbol'
        ? first.id
        : path[0] === 'machines'
          ? String(path[2])
          : kind === 'angle'
            ? 'theta'
            : `${force}_0`;
    return [
      {
        ...literal,
        ...range,
        symbol,
        key: JSON.stringify(path),
        path,
        name,
        kind,
        shownUnit: shown(kind, literal),
        forces: force === undefined ? [] : [force],
        primary,
      },
    ];
  });
  return [...params, ...plain];
}

/** A contact's slip has to stay along its surface, so it turns with the normal. */
export function keepSlipsAlong(before: ProblemFile, after: ProblemFile): ProblemFile {
  const [was, now] = [new Values(before), new Values(after)];
  return after.forces.reduce((file, force, index) => {
    const old = before.forces[index];
    if (force.type !== 'contact' || old?.type !== 'contact' || force.slip === undefined || old.slip === undefined)
      return file;
    const path = ['forces', index];
    const angle = (values: Values, key: string, value: FileValue): number =>
      values.number([...path, key], 'angle', value);
    const [normal, slip] = [angle(now, 'normal', force.normal), angle(now, 'slip', force.slip)];
    const side =
      Math.sin(((angle(was, 'slip', old.slip) - angle(was, 'normal', old.normal)) * Math.PI) / 180) > 0 ? 90 : -90;
    if (old.slip !== force.slip || Math.abs((Math.abs(slip - normal) % 180) - 90) < 1e-9) return file;
    const turned =
      typeof force.normal === 'number'
        ? (force.normal + side + 360) % 360
        : `${force.normal} ${side > 0 ? '+' : '-'} 90`;
    return withValue(file, [...path, 'slip'], turned);
  }, after);
}

/** Throws a ProblemError if a contact's angles no longer make sense. */
export function withGiven(file: ProblemFile, path: Path, value: FileValue): ProblemFile {
  return keepSlipsAlong(
    file,
    path[0] === 'params' ? withParam(file, String(path[1]), value) : withValue(file, path, value),
  );
}

/** Finds the param that an angle in the drawing stands for, so that it can be labelled α and not just 5°. */
export function angleNamer(
  givens: Given[],
  found: Results = {},
): (force: string, degrees: number) => string | undefined {
  const angles = givens.filter(({ path, kind }) => path[0] === 'params' && kind === 'angle');
  return (force, degrees) => {
    const match = angles.find(
      ({ forces, amount, size, symbol }) =>
        forces.includes(force) && Math.abs((found[symbol] ?? amount * size) - degrees) < 1e-6,
    );
    return match && String(match.path[1]);
  };
}
