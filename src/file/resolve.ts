import { CORD_SCHEMA } from '../elements';
import { type Fault, type Path, ProblemError } from '../problem/errors';
import type { Force } from '../problem/force';
import { coefficient, ForceReader } from '../problem/force-schema';
import type { Body, Problem } from '../problem/model';
import { remembered } from '../problem/remembered';
import type { FileBody, FileForce, FilePeg, ProblemFile } from '../problem/schema';
import { kindOf } from '../problem/units';
import { Values } from '../problem/values';
import { reversed } from '../problem/variants';
import { suggestion } from '../text';
import { schemaOf } from './paths';
import { resolveAsk } from './resolve-ask';
import { resolveQuestions } from './resolve-questions';
import { studiesOf } from './resolve-studies';
import { checkSize } from './size';
import { isFamiliar, unchangedIn } from './unchanged';

/** Reads every item, so that one run reports all the faults of a section. */
function readAll<Item, Result>(items: readonly Item[], read: (item: Item, index: number) => Result): Result[] {
  const faults = new Map<string, Fault>();
  const results: Result[] = [];
  items.forEach((item, index) => {
    try {
      results.push(read(item, index));
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      for (const fault of error.faults) faults.set(fault.text, fault);
    }
  });
  if (faults.size) throw new ProblemError([...faults.values()]);
  return results;
}

function checkParam(values: Values, name: string): void {
  const kind = kindOf(values.param(name).dimension);
  const entry = values.file.params?.[name];
  if (typeof entry !== 'object') return;
  const [min, max, step] = (['min', 'max', 'step'] as const).map((key) => {
    const bound = entry[key];
    return bound === undefined ? undefined : values.bound(['params', name, key], kind, bound);
  });
  if (min !== undefined && max !== undefined && min > max) values.fail(['params', name], 'min is more than max.');
  if (step !== undefined && step <= 0) values.fail(['params', name, 'step'], 'must be more than zero.');
}

function checkNames(values: Values): void {
  const named = new Set<string>();
  for (const section of ['bodies', 'ground', 'pegs', 'forces', 'cords'] as const) {
    // Forces and cords give their names to results, which stand in expressions beside the params.
    const isResult = section === 'forces' || section === 'cords';
    const seen = isResult ? named : new Set<string>();
    readAll<{ id: string }, void>(values.file[section] ?? [], ({ id }, index) => {
      const path = [section, index, 'id'];
      const other = section === 'cords' ? 'a force or another cord' : `another of the ${section}`;
      if (isResult && values.scope.names.has(id)) values.fail(path, `"${id}" is already the name of a param.`);
      if (seen.has(id)) values.fail(path, `"${id}" is already the name of ${other}.`);
      if (isResult && id.includes('.')) values.fail(path, 'a dot is kept for results such as R.angle.');
      if (id === '__proto__') values.fail(path, 'this name is reserved.');
      seen.add(id);
    });
  }
}

function resolveBody(values: Values, body: FileBody, path: Path): Body {
  const radius = body.radius === undefined ? undefined : values.number([...path, 'radius'], 'length', body.radius);
  if (radius !== undefined && radius <= 0) values.fail([...path, 'radius'], 'must be more than zero.');
  return {
    id: body.id,
    rigid: body.rigid ?? false,
    at: body.at === undefined ? undefined : values.place([...path, 'at'], body.at),
    shape: body.shape,
    order: body.order,
    outline: body.outline?.map((place, i) => values.place([...path, 'outline', i], place)),
    radius,
  };
}

function resolvePeg(values: Values, { id, at, radius, mu }: FilePeg, path: Path) {
  const size = values.number([...path, 'radius'], 'length', radius);
  if (size <= 0) values.fail([...path, 'radius'], 'must be more than zero.');
  coefficient(values, mu, path);
  return { id, centre: values.place([...path, 'at'], at), radius: size };
}

function resolveForce(values: Values, bodies: ReadonlyMap<string, Body>, force: FileForce, path: Path): Force {
  const body = (key: string, name: string): Body =>
    bodies.get(name) ??
    values.fail([...path, key], `there is no body called "${name}".${suggestion(name, bodies.keys())}`);
  const { on, by } = force;
  const ends = by === undefined ? ([body('on', on)] as const) : ([body('on', on), body('by', by)] as const);
  if (on === by) values.fail([...path, 'by'], `${on} cannot push on itself.`);
  return schemaOf(force).resolve(force, new ForceReader(values, path, force, ends));
}

/** `sought` is a value to try for the file's unknown param, or for that of its `find`. */
export function resolve(file: ProblemFile, sought?: number): Problem {
  const values = new Values(file, sought);
  // A search tries many values in a file that has passed these checks, and none of them can spoil it.
  const familiar = sought === undefined && isFamiliar(file);
  if (sought === undefined && !familiar) {
    checkSize(file);
    checkNames(values);
    readAll([...values.scope.names], (name) => checkParam(values, name));
  }
  const points = new Map(readAll(Object.keys(file.points ?? {}), (name) => [name, values.place([], name)] as const));
  const barEnds = new Set(file.forces.flatMap((force) => (schemaOf(force).makesJoints ? [force.on, force.by] : [])));
  const bodies = readAll(file.bodies, (body, index) => ({
    ...resolveBody(values, body, ['bodies', index]),
    ...(barEnds.has(body.id) && !body.rigid && { joint: true }),
  }));
  const bodiesById = new Map(bodies.map((body) => [body.id, body]));
  const unchanged = sought === undefined ? unchangedIn(file, familiar) : undefined;
  const forces = [
    ...readAll(file.forces, (force, index) => {
      const read = (): Force => resolveForce(values, bodiesById, force, ['forces', index]);
      return unchanged ? unchanged(force, read) : read();
    }),
    ...readAll(file.cords ?? [], (cord, index) =>
      CORD_SCHEMA.resolve(values, bodiesById, cord, ['cords', index]),
    ).flat(),
  ];
  const [least, another] = forces.filter((force) => force.magnitude === 'least');
  if (least && another) {
    values.fail(['forces', forces.indexOf(another), 'magnitude'], `only one force can be least, and ${least.id} is.`);
  }
  const ground = readAll(file.ground ?? [], ({ id, from, to }, index) => ({
    id,
    from: values.place(['ground', index, 'from'], from),
    to: values.place(['ground', index, 'to'], to),
  }));
  for (const [index, { mu }] of (file.ground ?? []).entries()) coefficient(values, mu, ['ground', index]);
  const pegs = file.pegs && readAll(file.pegs, (peg, index) => resolvePeg(values, peg, ['pegs', index]));
  const size = file.view?.size;
  const drawingSize = size === undefined ? undefined : Math.abs(values.number(['view', 'size'], 'length', size));
  const studies = studiesOf(values, bodies, forces);
  return {
    title: file.title ?? '',
    units: values.units,
    gravity: values.gravity,
    points,
    bodies,
    ground,
    pegs,
    forces,
    drawingSize,
    studies,
    question: resolveAsk(values, forces),
    ...resolveQuestions(values, forces, studies),
  };
}

export const resolvedOnce = remembered((file: ProblemFile) => resolve(file));

/** The file's problem, with every motion the other way if `reverse`. */
export function resolveAs(reverse: boolean | undefined, file: ProblemFile, sought?: number): Problem {
  const problem = resolve(file, sought);
  return reverse ? reversed(problem) : problem;
}
