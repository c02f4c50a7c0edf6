import { editingOfMachine } from '../../elements/editing';
import type { Given } from '../../file/givens';
import { withoutBlanks, withValue } from '../../problem/fields';
import type { FileValue, ProblemFile } from '../../problem/schema';
import { Values } from '../../problem/values';
import { freshName, namesOf } from '../../sketch/names';
import { present } from '../../text';
import { sketchOf } from '../sketch';
import { makeSlider } from './properties';
import { withLivePrinted } from './remove';
import { askNothing } from './unask';

export function addMachine(file: ProblemFile, type: string): { file: ProblemFile; id: string } {
  const id = freshName(namesOf(file, 'machine'), type);
  const imperial = ['lb', 'kip'].includes(new Values(file).units.force);
  const force = (newtons: number): string => (imperial ? `${newtons / 5} lb` : `${newtons} N`);
  const length = (millimetres: number): string => (imperial ? `${millimetres / 20} in` : `${millimetres} mm`);
  const machine = { id, type, ...editingOfMachine({ type }).starter({ imperial, force, length }) };
  return { id, file: { ...file, machines: [...(file.machines ?? []), machine] } };
}

/** Sets one input. `current` holds a belt's results: making another value its unknown gives the old one its value. */
export function withMachineValue(
  original: ProblemFile,
  index: number,
  key: string,
  value: FileValue | undefined,
  current: Record<string, number | undefined> = {},
): ProblemFile {
  const old = present(original.machines?.[index], 'the machine');
  const unknown = Object.keys(old).find((name) => value === '?' && name !== key && old[name] === '?') ?? key;
  const found = current[unknown];
  const machine = { ...old, ...(found !== undefined && { [unknown]: Number(found.toPrecision(6)) }), [key]: value };
  const settled = editingOfMachine(old).settle?.(machine, key) ?? machine;
  return withLivePrinted(withValue(original, ['machines', index], withoutBlanks(settled)));
}

/** Asks for the value of a given at which a result has some value. A plain number is first made a param. */
export function withFind(original: ProblemFile, given: Given, where: string, equals: FileValue): ProblemFile {
  const [{ path }, unasked] = [given, sketchOf(original).problem.question ? askNothing(original) : original];
  const file = path[0] === 'params' ? unasked : makeSlider(unasked, path, given.symbol);
  const param = path[0] === 'params' ? String(path[1]) : (Object.keys(file.params ?? {}).at(-1) ?? '');
  const end = (amount: number): number => Number((amount * given.size).toPrecision(12));
  return withLivePrinted({ ...file, find: { param, between: [end(given.min), end(given.max)], where, equals } });
}
