import type { Given } from '../../file/givens';
import type { Path } from '../../problem/errors';
import { withValue } from '../../problem/fields';
import type { MachineType } from '../../problem/machines';
import type { FileMachine, FileValue, ProblemFile } from '../../problem/schema';
import { Values } from '../../problem/values';
import { freshName, namesOf } from './names';
import { makeSlider } from './properties';
import { withLivePrinted } from './remove';

/** A machine to start from, in round numbers of the problem's own system of units. */
function starter(type: MachineType, imperial: boolean): Record<string, FileValue> {
  const [force, length] = imperial
    ? [(n: number) => `${n / 5} lb`, (n: number) => `${n / 20} in`]
    : [(n: number) => `${n} N`, (n: number) => `${n} mm`];
  const starters = {
    screw: { load: force(5000), meanDiameter: length(30), lead: length(6), mu: 0.15 },
    belt: { tight: force(1000), slack: '?', mu: 0.3, wrap: 180 },
    pivot: { load: force(10000), outerRadius: length(50), mu: 0.05, theory: 'pressure', speed: 150 },
    gears: { outputTorque: imperial ? '900 lb·in' : '100 N·m', ratio: 3, efficiency: 0.95, speed: 1500 },
    bolt: {
      preload: force(20000),
      load: force(10000),
      boltStiffness: imperial ? '2000 kip/in' : '400 kN/mm',
      memberStiffness: imperial ? '6000 kip/in' : '1200 kN/mm',
    },
  };
  return starters[type];
}

export function addMachine(file: ProblemFile, type: MachineType): { file: ProblemFile; id: string } {
  const id = freshName(namesOf(file, 'machine'), type);
  const machine = { id, type, ...starter(type, ['lb', 'kip'].includes(new Values(file).units.force)) } as FileMachine;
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
  const set = (file: ProblemFile, name: string, to: FileValue | undefined): ProblemFile =>
    withValue(file, ['machines', index, name], to);
  const machine: Partial<Record<string, FileValue>> = original.machines?.[index] ?? {};
  let file = set(original, key, value);
  const unknown = Object.keys(machine).find((name) => machine[name] === '?');
  const found = current[unknown ?? ''];
  if (value === '?' && unknown !== undefined && unknown !== key && found !== undefined)
    file = set(file, unknown, Number(found.toPrecision(6)));
  if (key === 'collarMu')
    file = set(
      file,
      'collarDiameter',
      value === undefined ? undefined : (machine.collarDiameter ?? machine.meanDiameter),
    );
  if (key === 'collarDiameter')
    file = set(file, 'collarMu', value === undefined ? undefined : (machine.collarMu ?? machine.mu));
  return withLivePrinted(file);
}

/** Asks for the value of a given at which a result has some value. A plain number is first made a param. */
export function withFind(original: ProblemFile, given: Given, where: string, equals: FileValue): ProblemFile {
  const path: Path = given.path;
  const file = path[0] === 'params' ? original : makeSlider(original, path, given.symbol);
  const param = path[0] === 'params' ? String(path[1]) : (Object.keys(file.params ?? {}).at(-1) ?? '');
  const [low = 0, high = 0] = [given.min, given.max].map((end) => Number((end * given.size).toPrecision(12)));
  return withLivePrinted({ ...file, find: { param, between: [low, high], where, equals } });
}
