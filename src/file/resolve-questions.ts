import type { Path } from '../problem/errors';
import type { Force } from '../problem/force';
import type { Inputs, Machine, MachineSchema } from '../problem/machines';
import type { Derived, Find, Problem, Results } from '../problem/model';
import { remembered } from '../problem/remembered';
import { forceResults, machineResults, type ResultName, studyResults } from '../problem/results';
import type { FileMachine, FileValue, ProblemFile } from '../problem/schema';
import type { Study } from '../problem/studies';
import { isName } from '../problem/tokens';
import { DIMENSIONS, type Dimension, type Kind, kindOf, type Quantity } from '../problem/units';
import { isUnknown, type Values } from '../problem/values';
import { present, suggestion } from '../text';
import { kindOfParam } from './param-kind';
import { schemaOfMachine } from './paths';

// Machines, derived values and `find`: the parts of a file that may use results.

type Dimensions = ReadonlyMap<string, Dimension>;

const dimensionsOf = (results: ResultName[]): [string, Dimension][] =>
  results.map(({ name, kind }) => [name, DIMENSIONS[kind]]);

/** A search resolves one file many times, and its forces have the same results each time. */
const listedFor = remembered((_: ProblemFile): { dimensions?: Dimensions } => ({}));

/** The results that an expression may name so far. Read with no results at all, it checks names and units only. */
class Ledger {
  constructor(
    private readonly values: Values,
    private dimensions: Dimensions = new Map(),
  ) {}

  add(added: [name: string, Dimension][]): void {
    this.dimensions = new Map([...this.dimensions, ...added]);
  }

  reader(path: Path, value: FileValue, kind?: Kind): (results: Results) => Quantity {
    const { dimensions } = this;
    return (results) => this.values.withResults(path, value, kind, dimensions, results);
  }
}

/** Why a set of inputs cannot be, and which one is at fault. */
function impossibility(schema: MachineSchema, inputs: Inputs): [input: string, cause: string] | undefined {
  const own = Object.entries(schema.inputs).flatMap(([name, { zero, whole }]): [boolean, string, string][] => {
    const value = present(inputs[name], name);
    return [
      [value < 0, name, `${/mu$/i.test(name) ? 'a coefficient of friction ' : ''}cannot be negative.`],
      [value === 0 && !zero, name, 'must be more than zero.'],
      [Boolean(whole) && value % 1 > 0, name, 'must be a whole number.'],
    ];
  });
  const fault = [...own, ...(schema.faults?.(inputs) ?? [])].find(([broken]) => broken);
  return fault && [fault[1], fault[2]];
}

function resolveMachine(values: Values, ledger: Ledger, written: FileMachine, forces: Force[], path: Path): Machine {
  const schema = schemaOfMachine(written);
  const { inputs } = schema;
  const fail = (cause: string, input?: string): never => values.fail(input ? [...path, input] : path, cause);
  const given = Object.keys(inputs).filter((name) => written[name] !== undefined);
  const unknowns = given.filter((name) => isUnknown(written[name]));
  const [unknown] = unknowns;
  if (unknown && !inputs[unknown]?.seekable)
    fail('this cannot be "?". Make it a param, and solve for that with "find".', unknown);
  const keyFault = schema.keyFault?.(given, unknowns);
  if (keyFault) fail(...keyFault);
  const ties = schema.ties?.(written, forces, fail);
  const readers = Object.entries(inputs).map(([name, { kind, usual = Number.NaN }]) => {
    const value = written[name];
    const isTied = ties !== undefined && name in ties;
    if (value === undefined || name === unknown || isTied)
      return [name, () => (value === undefined ? usual : Number.NaN)] as const;
    // A belt that ties forces is needed before there are any results.
    const read = (ties ? new Ledger(values) : ledger).reader([...path, name], value, kind);
    return [name, (results: Results) => read(results).value] as const;
  });
  const inputsFrom = (results: Results): Inputs => {
    const read = Object.fromEntries(readers.map(([name, reader]) => [name, reader(results)]));
    const fault = impossibility(schema, read);
    return fault ? fail(fault[1], fault[0]) : read;
  };
  inputsFrom({});
  const carries = forces.find(({ id }) => schema.carries && id === String(written[schema.carries]).trim())?.id;
  return { id: written.id, type: written.type, schema, written, given, unknown, ties, carries, inputsFrom };
}

function resolveFind(
  values: Values,
  ledger: Ledger,
  { param, between, where, equals }: NonNullable<ProblemFile['find']>,
): Find {
  if (!values.scope.names.has(param))
    values.fail(['find', 'param'], `there is no param called "${param}".${suggestion(param, values.scope.names)}`);
  const own = kindOf(values.param(param).dimension);
  const [first = 0, second = 0] = between.map((end, i) => values.bound(['find', 'between', i], own, end));
  if (first === second) values.fail(['find', 'between'], 'the two ends must differ.');
  const readWhere = ledger.reader(['find', 'where'], where);
  const whereKind = kindOf(readWhere({}).dimension);
  const readTarget = ledger.reader(['find', 'equals'], equals, whereKind);
  readTarget({});
  return {
    param,
    kind: kindOfParam(values.file, param),
    between: [Math.min(first, second), Math.max(first, second)],
    where: where.trim(),
    whereKind: whereKind ?? 'number',
    sides: (results) => [readWhere(results).value, readTarget(results).value],
  };
}

export function resolveQuestions(
  values: Values,
  forces: Force[],
  studies: Study[],
): Pick<Problem, 'machines' | 'derived' | 'find'> {
  const { file } = values;
  const listed = listedFor(file);
  if (file.machines || file.derived || file.find)
    listed.dimensions ??= new Map(dimensionsOf([...forces.flatMap(forceResults), ...studies.flatMap(studyResults)]));
  const ledger = new Ledger(values, listed.dimensions);
  const taken = new Set([...values.scope.names, ...forces.flatMap(({ id, alias }) => [id, alias])]);
  const claim = (name: string, path: Path): void => {
    if (taken.has(name)) values.fail(path, `"${name}" is already the name of something else.`);
    if (name.includes('.') || name === '__proto__')
      values.fail(path, 'a name cannot hold a dot, which is kept for results such as R.angle.');
    taken.add(name);
  };
  const machines = (file.machines ?? []).map((each, index) => {
    claim(each.id, ['machines', index, 'id']);
    const machine = resolveMachine(values, ledger, each, forces, ['machines', index]);
    ledger.add(dimensionsOf(machineResults(machine)));
    return machine;
  });
  const derived = Object.entries(file.derived ?? {}).map(([name, formula]): Derived => {
    const path = ['derived', name];
    claim(name, path);
    if (!isName(name)) values.fail(path, 'a name starts with a letter and holds only letters, digits and _.');
    const read = ledger.reader(path, formula);
    const { dimension } = read({});
    ledger.add([[name, dimension]]);
    return {
      name,
      formula: String(formula),
      kind: kindOf(dimension) ?? 'number',
      dimension,
      from: (results) => read(results).value,
    };
  });
  return { machines, derived, find: file.find && resolveFind(values, ledger, file.find) };
}
