import { withGiven } from '../../file/givens';
import { pathOfKey, schemaOf } from '../../file/paths';
import { type Path, refuse, valueAt } from '../../problem/errors';
import { literalOf, namesIn, paramLiteral, withValue, written } from '../../problem/fields';
import type { Force } from '../../problem/force';
import type { FileValue, ProblemFile } from '../../problem/schema';
import { unitLabel } from '../../problem/units';
import { isUnknown, soughtParam, Values } from '../../problem/values';
import { typedAngle, typedValue } from '../../sketch/angles';
import { present } from '../../text';
import { askAt } from '../edits/ask';
import { withMachineValue } from '../edits/machines';
import { makeSlider, withForceValue } from '../edits/properties';
import { withFittingQuestion } from '../edits/question';
import { withLivePrinted } from '../edits/remove';
import { withoutQuestion } from '../edits/unask';
import type { Editing, Way } from './field';

// The labels that state one value of the file: a param, a force's key or a machine's input.

/** Sets a key of a force or of a cord. */
export function withKey(file: ProblemFile, path: Path, value: FileValue | undefined): ProblemFile {
  const [section, index, key] = path;
  if (section === 'forces') return withForceValue(file, Number(index), String(key), value);
  return withLivePrinted(withFittingQuestion(withValue(file, path, value)));
}

/** A label shows a size, and the arrow its sense. So what is typed keeps the sign that the file has. */
function signed(file: ProblemFile, value: FileValue, sign: number): FileValue {
  if (!(sign < 0)) return value;
  const literal = literalOf(new Values(file), value);
  return literal ? written(-literal.amount + 0, literal.unit) : `-(${value})`;
}

function withParamTyped(file: ProblemFile, name: string, value: FileValue, unit: string): ProblemFile {
  const known = name === soughtParam(file) ? withoutQuestion(file) : file;
  // A param that has a unit keeps one, or the formulas that use it would no longer add up.
  const hasUnit = typeof value === 'number' && paramLiteral(new Values(file), name)?.unit;
  return withGiven(known, ['params', name], hasUnit ? written(value, unit) : value);
}

export const paramWay =
  ({ file, states: { kind, value }, past }: Editing, name: string): Way =>
  (text) => {
    if (isUnknown(text)) return askAt(file, ['params', name], past);
    const [values, typed] = [new Values(file), kind === 'angle' ? typedAngle(file, text, 'x', 45) : typedValue(text)];
    values.number(['params', name], kind, typed);
    const sign = name === soughtParam(file) ? 1 : values.param(name).value * value;
    return withParamTyped(file, name, signed(file, typed, sign), unitLabel(kind, values.units));
  };

/** A ground takes the μ that all its contacts have, for what comes to rest on it later. */
function withGroundsAgreeing(file: ProblemFile, forces: Force[]): ProblemFile {
  return (file.ground ?? []).reduce((next, { id, mu }, index) => {
    const [only, other] = new Set(file.forces.filter(({ ground }) => ground === id).map((force) => force.mu));
    const follows = mu !== undefined && other === undefined && forces.some(({ ground }) => ground === id);
    return follows && !isUnknown(only) ? withValue(next, ['ground', index, 'mu'], only) : next;
  }, file);
}

/** One label for several surfaces asks for the one μ that they share. */
function askShared({ file, past }: Editing, [first, ...others]: [Path, ...Path[]]): ProblemFile {
  const named = makeSlider(
    withValue(file, first, new Values(file).number(first, 'number', valueAt(file, first) as FileValue)),
    first,
    'mu',
  );
  const name = String(valueAt(named, first));
  return askAt(
    others.reduce((next, path) => withValue(next, path, name), named),
    ['params', name],
    past,
  );
}

export function keyWay(editing: Editing, force: Force, key: string): Way {
  const { file, scene, states, past } = editing;
  const forces = [force, ...scene.problem.forces.filter(({ id }) => states.fellows?.includes(id))];
  const pathOf = (each: Force): Path => present(pathOfKey(file, each, key), key);
  const [path, others] = [pathOf(force), forces.slice(1).map(pathOf)];
  const isFirst = scene.problem.forces.some(({ id, strand }) => id === force.cord && strand?.index === 0);
  if (key === 'tension' && !isFirst)
    return 'Only the tension at the start of a cord can be given. Type it on the first strand.';
  if (!force.strand && !force.wrap && !(key in schemaOf(force).values))
    return 'This is a result, which follows from the givens. Change one of those instead.';
  return (text) => {
    if (!isUnknown(text)) {
      const value = signed(
        file,
        typedValue(text),
        states.kind === 'force' || states.kind === 'moment' ? (key === 'maxTension' ? 1 : Number(force.magnitude)) : 1,
      );
      const set = [path, ...others].reduce((next, each) => withKey(next, each, value), file);
      return key === 'mu' ? withGroundsAgreeing(set, forces) : set;
    }
    if (key === 'tension') return withKey(file, path, undefined);
    return others.length ? askShared(editing, [path, ...others]) : askAt(file, path, past);
  };
}

/** A spread load is typed as it is written: "2", or "2 to 5". An end that is a param changes that param. */
export const spreadWay =
  ({ file, states }: Editing, force: Force): Way =>
  (text) => {
    const [path, values] = [present(pathOfKey(file, force, 'intensity'), force.id), new Values(file)];
    const [start = '', end = start, more] = text.split(/\s+to\s+/);
    if (more !== undefined || [start, end].some(isUnknown)) refuse('Type one size, or two as in “2 to 5”.');
    const [old, typed] = [valueAt(file, path) as FileValue[], [start, end].map(typedValue)];
    // In "2 to 5 kN/m" the unit is that of both.
    const unit = literalOf(values, typed[1])?.unit ?? '';
    const sizes = typed.map((size) => (typeof size === 'number' ? written(size, unit) : size));
    return sizes.reduce((next, size, i) => {
      const [name] = namesIn(values, old[i]);
      const isOwn = name === old[i] && name !== undefined && (old[0] !== old[1] || start === end);
      return isOwn && namesIn(values, size).length === 0
        ? withParamTyped(next, name, size, unitLabel(states.kind, values.units))
        : withValue(next, [...path, i], size);
    }, file);
  };

export const machineWay =
  ({ file, scene: { results } }: Editing, id: string, key: string): Way =>
  (text) => {
    const index = file.machines?.findIndex((machine) => machine.id === id) ?? -1;
    const inputs = Object.keys(file.machines?.[index] ?? {});
    const current = Object.fromEntries(inputs.map((name) => [name, results[`${id}.${name}`]]));
    return withMachineValue(file, index, key, typedValue(text), current);
  };
