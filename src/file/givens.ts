import { type Path, valueAt } from '../problem/errors';
import { type Literal, literalOf, paramRange, paramValue, rootParams, withParam, withValue } from '../problem/fields';
import type { FileCord, FileForce, FileValue, ProblemFile } from '../problem/schema';
import { type Kind, unitLabel } from '../problem/units';
import { Values } from '../problem/values';
import { forceName, type Phrase, roundFigure, say, symbolName } from '../text';
import { kindOfParam } from './param-kind';
import { type Field, schemaOf, schemaOfMachine, valuesOf } from './paths';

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
  /** It is a count, and so exact. */
  whole?: boolean;
}

type NamedField = Required<Field> & { force?: string; range?: Range; whole?: boolean; primary?: boolean };
type Range = Pick<Given, 'min' | 'max' | 'step'>;

/** A field with no kind is a place. */
function cordFields(
  file: ProblemFile,
  { id, path: stops, closed }: FileCord,
  path: Path,
): (Omit<NamedField, 'kind'> & { kind?: Kind })[] {
  const strand = (index: number): string => (stops.length > 2 || closed ? `${id}.t${index + 1}` : id);
  const pegs = (file.cords ?? []).flatMap((cord) => cord.path.filter(({ on, round }) => round && on === undefined));
  const ofStops = stops.flatMap((stop, i) => {
    const { on, round } = stop;
    const force = round ? `${id}.wrap${closed ? i + 1 : i}` : strand(i && i - 1);
    const field = (key: string, name: Phrase, kind?: Kind) => ({ path: [...path, 'path', i, key], name, kind, force });
    const end = say`${forceName(force)} at ${on ?? (i ? 'its last end' : 'its first end')}`;
    const angle = {
      ...field('angle', say`Angle of ${forceName(force)}`, 'angle'),
      ...(stops.length === 2 && stop.angle !== 90 && { primary: true }),
    };
    if (!round) return [angle, field('at', end)];
    const wheel = on ?? (typeof round === 'string' ? round : pegs.length > 1 ? `peg ${pegs.indexOf(stop) + 1}` : 'peg');
    return [
      field('mu', say`${symbolName('mu')} on ${wheel}`, 'number'),
      { ...field('turns', [`Whole turns on ${wheel}`], 'number'), whole: true, range: { min: 0, max: 6, step: 1 } },
      { ...field('groove', [`Groove of ${wheel}`], 'angle'), range: { min: 10, max: 180, step: 1 } },
      {
        ...field('radius', [`Radius of ${wheel}`], 'length'),
        primary: file.bodies.some((body) => body.id === on && body.rigid),
      },
      ...(file.bodies.some((body) => body.id === on && String(body.at) === String(round))
        ? []
        : [field('round', [wheel])]),
    ];
  });
  return [
    { path: [...path, 'tension'], kind: 'force', name: [forceName(strand(0))], force: strand(0) },
    { path: [...path, 'maxTension'], kind: 'force', name: say`Greatest ${symbolName(id)}`, force: strand(0) },
    ...ofStops,
  ];
}

const coordinatesIn =
  (file: ProblemFile) =>
  (path: Path, name: Phrase, force?: string): NamedField[] =>
    (Array.isArray(valueAt(file, path)) ? ['x', 'y'] : []).map((axis, i) => {
      return { path: [...path, i], kind: 'length', name: say`${symbolName(axis)} of ${name}`, force };
    });

const forceFields = (file: ProblemFile, force: FileForce, index: number): NamedField[] => [
  ...valuesOf(force, index).flatMap(({ path, kind, name }) => (name ? [{ path, kind, name, force: force.id }] : [])),
  ...Object.entries(schemaOf(force).places).flatMap(([key, name]) =>
    coordinatesIn(file)(['forces', index, key], name(force.id), force.id),
  ),
];

/** Every place in the file where a number belongs, but for those of its forces. */
function otherFields(file: ProblemFile): NamedField[] {
  const coordinates = coordinatesIn(file);
  const ofCords = (file.cords ?? []).flatMap((cord, index) =>
    cordFields(file, cord, ['cords', index]).flatMap((field) =>
      field.kind ? [{ ...field, kind: field.kind }] : coordinates(field.path, field.name, field.force),
    ),
  );
  return [
    ...ofCords,
    ...(file.machines ?? []).flatMap(({ id, type }, index, all) =>
      Object.entries(schemaOfMachine({ type }).inputs).map(([key, { kind, label, range, whole }]) => ({
        range,
        whole,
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

function usualRange(kind: Kind, { amount, size }: Literal, isParam: boolean, positive: boolean): Range {
  if (kind === 'angle' && size === 1) {
    const max = isParam && amount >= 0 && amount < 89 ? 89 : Math.max(360, amount);
    return { min: Math.min(0, amount), max, step: 0.5 };
  }
  if (kind === 'number' && amount >= 0 && amount <= 1) return { min: 0, max: 1, step: 0.01 };
  const max = amount === 0 ? 10 : roundFigure(4 * Math.abs(amount));
  const step = roundFigure(max / 200);
  return { min: positive && amount > 0 ? (kind === 'length' ? step : 0) : -max, max, step };
}

function paramGiven(values: Values, fields: NamedField[], symbol: string): Given[] {
  const { file } = values;
  const literal = literalOf(values, paramValue(file, symbol));
  if (!literal) return [];
  const kind = kindOfParam(file, symbol);
  const usual = usualRange(kind, literal, true, true);
  const {
    min = usual.min,
    max = usual.max,
    step = Math.min(usual.step, roundFigure((max - min) / 20 || 1)),
  } = paramRange(values, symbol, literal);
  const forces = fields.flatMap(({ path, force }) =>
    force !== undefined && rootParams(values, valueAt(file, path)).includes(symbol) ? [force] : [],
  );
  const field = { path: ['params', symbol], name: [symbolName(symbol)], kind };
  return [{ ...givenAt(values, field, literal), symbol, min, max, step, forces, primary: true }];
}

function plainGiven(values: Values, field: NamedField): Given[] {
  const { file } = values;
  const { path, kind, name, force } = field;
  const [first] = name;
  const literal = literalOf(values, valueAt(file, path));
  if (!literal) return [];
  const [isPlace, isInput] = [typeof path.at(-1) === 'number' && kind === 'length', path[0] === 'machines'];
  const isCord = valueAt(file, [...path.slice(0, 2), 'cable']) === true;
  const primary = field.primary ?? (!isPlace && (kind !== 'angle' || isInput || literal.amount % 90 !== 0 || isCord));
  const range =
    (literal.size === 1 && field.range) || usualRange(kind, literal, false, !isPlace && (kind !== 'moment' || isInput));
  const fallback = isInput ? String(path[2]) : kind === 'angle' ? 'theta' : `${force?.split('.')[0]}_0`;
  const symbol = typeof first === 'object' && first.kind === 'symbol' ? first.id : fallback;
  const forces = force === undefined ? [] : [force];
  const whole = field.whole && { whole: true };
  return [{ ...givenAt(values, field, literal), ...range, symbol, forces, primary, ...whole }];
}

function givenAt({ units }: Values, { path, name, kind }: NamedField, literal: Literal) {
  return { ...literal, key: JSON.stringify(path), path, name, kind, shownUnit: literal.unit || unitLabel(kind, units) };
}

/** An edit leaves most forces as they were. `setting` is all that their givens depend on besides. */
const known = new WeakMap<FileForce, { setting: string; index: number; fields: NamedField[]; givens: Given[] }>();

export function givensOf(file: ProblemFile): Given[] {
  const [values, names, others] = [new Values(file), Object.keys(file.params ?? {}), otherFields(file)];
  const setting = JSON.stringify([values.units, values.gravity, names, [...values.forceIds]]);
  const ofForces = file.forces.map((force, index) => {
    const kept = known.get(force);
    if (kept?.index === index && kept.setting === setting) return kept;
    const fields = forceFields(file, force, index);
    const read = { setting, index, fields, givens: fields.flatMap((field) => plainGiven(values, field)) };
    known.set(force, read);
    return read;
  });
  const formulas = (names.length ? [...ofForces.flatMap(({ fields }) => fields), ...others] : []).filter(
    ({ path }) => typeof valueAt(file, path) === 'string',
  );
  return names
    .flatMap((name) => paramGiven(values, formulas, name))
    .concat(...ofForces.map(({ givens }) => givens), ...others.map((field) => plainGiven(values, field)));
}

/** Lets each force bring its keys back into line with each other, after an edit. */
export function mended(before: ProblemFile, after: ProblemFile): ProblemFile {
  const [was, now] = [new Values(before), new Values(after)];
  const forces = after.forces.map((force, index) => {
    const old = before.forces[index];
    return (old?.type === force.type && schemaOf(force).mend?.(force, old, now, was)) || force;
  });
  return forces.every((force, i) => force === after.forces[i]) ? after : { ...after, forces };
}

/** Throws a ProblemError if a contact's angles no longer make sense. */
export function withGiven(file: ProblemFile, path: Path, value: FileValue): ProblemFile {
  return mended(file, path[0] === 'params' ? withParam(file, String(path[1]), value) : withValue(file, path, value));
}
