import type { Part } from '../../figure/picture';
import { placePaths } from '../../file/paths';
import { attempt, refuse, valueAt } from '../../problem/errors';
import { withoutBlanks, withValue } from '../../problem/fields';
import { isMoment, type Load, loadsByBody } from '../../problem/force';
import type { FilePeg, FileStop, ProblemFile } from '../../problem/schema';
import type { Wheel } from '../../sketch/cords';
import { addForce } from '../../sketch/loading';
import { freshName, namesOf } from '../../sketch/names';
import { tidy, toPlace } from '../../sketch/places';
import type { Sketch } from '../../sketch/sketch';
import { present } from '../../text';
import { removePoint } from '../edits/properties';
import { remove, withLivePrinted } from '../edits/remove';
import { rename } from '../edits/rename';
import { withRigid } from '../edits/rigid';
import { sketchOf } from '../sketch';
import { isAt, pathOfWrap, withStop, wrapsIn } from './stops';

// A fixed peg is in `pegs` only while no cord touches it. After that its stops are all there is of it.

export const MOUNTS = { peg: 'a fixed peg', pulley: 'a free pulley', shaft: 'a wheel on a fixed shaft' } as const;
export type Mount = keyof typeof MOUNTS;

/** A name that the editor gave, and that may change with what the disc is. */
const isStockName = (id: string): boolean => /^(disc|peg|pulley|wheel)\d*$/.test(id);

export function wheelsIn(sketch: Sketch): Wheel[] {
  const { file, problem, layout } = sketch;
  const wrapped = wrapsIn(sketch).map((force): Wheel => {
    const { on, round = '', radius, mu, groove } = valueAt(file, pathOfWrap(file, force)) as FileStop;
    const part: Part = on === undefined ? { kind: 'force', id: force.id } : { kind: 'body', id: on };
    return { centre: force.wrap.centre, radius: force.wrap.radius, part, stop: { round, radius, on, mu, groove } };
  });
  const discs = file.bodies.flatMap(({ id, at, radius }): Wheel[] => {
    const { form, centre } = present(layout.figures.get(id), id);
    if (form.kind !== 'disc') return [];
    const stop = { round: at ?? toPlace(centre), radius: radius ?? tidy(form.radius), on: id };
    return [{ centre, radius: form.radius, part: { kind: 'body', id }, stop }];
  });
  const pegs = (problem.pegs ?? []).map(({ id, centre, radius }, index): Wheel => {
    const { at, id: _, ...own } = present(file.pegs?.[index], id);
    return { centre, radius, part: { kind: 'peg', id }, stop: { round: at, ...own } };
  });
  return [...wrapped, ...discs, ...pegs].filter(
    (wheel, i, all) =>
      !all.slice(0, i).some((other) => other.radius === wheel.radius && isAt(sketch, other.centre, wheel.centre)),
  );
}

/** The wheel that a body, a peg or a wrap is or is on. */
export function wheelOf(sketch: Sketch, part: Part): Wheel | undefined {
  const wrap = part.kind === 'force' ? wrapsIn(sketch).find(({ id }) => id === part.id)?.wrap : undefined;
  return wheelsIn(sketch).find(({ centre, radius, part: own }) =>
    wrap ? radius === wrap.radius && isAt(sketch, centre, wrap.centre) : own.kind === part.kind && own.id === part.id,
  );
}

export const wrapsOn = (sketch: Sketch, { centre, stop }: Wheel) =>
  wrapsIn(sketch).filter(({ wrap }) => wrap.body === stop.on && isAt(sketch, wrap.centre, centre));

const shaftsOf = (sketch: Sketch, { centre, stop }: Wheel): string[] =>
  sketch.problem.forces
    .filter(
      ({ on, by, fastens, at }) => on === stop.on && by === undefined && fastens && at && isAt(sketch, at, centre),
    )
    .map(({ id }) => id);

export const mountOf = (sketch: Sketch, wheel: Wheel): Mount =>
  wheel.stop.on === undefined ? 'peg' : shaftsOf(sketch, wheel).length ? 'shaft' : 'pulley';

const loadsOn = ({ problem }: Sketch, { part }: Wheel): readonly Load[] =>
  (part.kind === 'body' && loadsByBody(problem).get(part.id)) || [];

/** No force acts on it yet, so it is free to become whatever a cord needs. */
export const isBare = (sketch: Sketch, wheel: Wheel): boolean =>
  wheel.part.kind !== 'force' && loadsOn(sketch, wheel).every(({ force }) => isMoment(force));

export const isDriven = (sketch: Sketch, wheel: Wheel): boolean =>
  loadsOn(sketch, wheel).some(({ force }) => isMoment(force));

export function withPegs(file: ProblemFile, pegs: FilePeg[]): ProblemFile {
  return withValue(file, ['pegs'], pegs.length ? pegs : undefined);
}

export const withoutUnusedPoint = (file: ProblemFile, name: unknown): ProblemFile =>
  typeof name === 'string' && !placePaths(file).some((path) => valueAt(file, path) === name)
    ? withValue(file, ['points', name], undefined)
    : file;

export function withBarePeg(
  file: ProblemFile,
  { round, radius = 0, mu, groove }: Wheel['stop'],
  name = 'peg',
): ProblemFile {
  const id = freshName(namesOf(file, 'peg'), typeof round === 'string' ? round : name);
  return withPegs(file, [...(file.pegs ?? []), withoutBlanks({ id, at: round, radius, mu, groove })]);
}

/** Sentences call a fixed peg by the name of its centre. */
export function withPegNamed(file: ProblemFile, part: Part, name: string): ProblemFile {
  const sketch = sketchOf(file);
  const wheel = present(wheelOf(sketch, part), 'the peg');
  const { round } = wheel.stop;
  if (typeof round === 'string')
    return name ? rename(file, { kind: 'point', id: round }, name) : removePoint(file, round);
  if (!name) return file;
  if (name === '__proto__' || namesOf(file, 'point').includes(name))
    refuse(`"${name}" is already the name of something else.`);
  const named: ProblemFile = { ...file, points: { ...file.points, [name]: round } };
  return wrapsOn(sketch, wheel).reduce(
    (next, force) => withStop(next, pathOfWrap(file, force), { round: name }),
    named,
  );
}

/** A name that the user gave to a disc or a bare peg goes on as the name of its centre. */
export const withNameKept = (file: ProblemFile, part: Part, name: string): ProblemFile =>
  (!isStockName(name) && attempt(() => withPegNamed(file, part, name))) || file;

const withWrapsOn = (sketch: Sketch, wheel: Wheel, file: ProblemFile, on: string | undefined): ProblemFile =>
  wrapsOn(sketch, wheel).reduce((next, force) => withStop(next, pathOfWrap(file, force), { on }), file);

type Mounted = { file: ProblemFile; part: Part };

function asPeg(sketch: Sketch, wheel: Wheel): Mounted {
  const [{ id }, [wrap]] = [wheel.part, wrapsOn(sketch, wheel)];
  const file = remove(withWrapsOn(sketch, wheel, sketch.file, undefined), [wheel.part]);
  if (!wrap) {
    const bare = withBarePeg(file, wheel.stop, isStockName(id) ? 'peg' : id);
    return { file: bare, part: { kind: 'peg', id: present(bare.pegs?.at(-1), 'the peg').id } };
  }
  const part: Part = { kind: 'force', id: wrap.id };
  return { file: withNameKept(file, part, id), part };
}

function asDisc(sketch: Sketch, wheel: Wheel, stock: string): Mounted {
  const [{ file }, { part, stop }] = [sketch, wheel];
  const own = part.kind === 'peg' ? part.id : stop.round;
  const id = freshName(namesOf(file, 'body'), typeof own === 'string' && !isStockName(own) ? own : stock);
  const shape = wheel.radius ? ({ shape: 'disc', radius: stop.radius } as const) : ({ shape: 'knot' } as const);
  const pegs = (file.pegs ?? []).filter((peg) => part.kind !== 'peg' || peg.id !== part.id);
  const added = withPegs({ ...file, bodies: [...file.bodies, { id, ...shape, at: stop.round }] }, pegs);
  return { file: withWrapsOn(sketch, wheel, added, id), part: { kind: 'body', id } };
}

/** Makes a disc a fixed peg, a free pulley or a wheel on a fixed shaft. Returns the part that it then is. */
export function mounted(original: ProblemFile, part: Part, mount: Mount): Mounted {
  const sketch = sketchOf(original);
  const wheel = present(wheelOf(sketch, part), 'the disc');
  if (mount === 'peg') return wheel.stop.on === undefined ? { file: original, part } : asPeg(sketch, wheel);
  const disc =
    wheel.stop.on === undefined
      ? asDisc(sketch, wheel, mount === 'shaft' ? 'wheel' : 'pulley')
      : { file: original, part: wheel.part };
  const [{ id }, shafts] = [disc.part, shaftsOf(sketch, wheel)];
  if (mount === 'shaft') {
    const rigid = withRigid(disc.file, id, true);
    const pin = { type: 'pin', on: id, at: wheel.stop.round };
    return { ...disc, file: shafts.length ? rigid : addForce(rigid, ['R', 'R1'], pin).file };
  }
  const freed = remove(
    disc.file,
    shafts.map((shaft) => ({ kind: 'force', id: shaft })),
  );
  // It needs to turn only if a couple or a load off its centre acts on it.
  const turns = sketchOf(freed).problem.forces.some(
    ({ on, by, at, strand }) => [on, by].includes(id) && !strand && !(at && isAt(sketch, at, wheel.centre)),
  );
  // A pulley that is free to turn does not rub on its cord.
  const smooth = wrapsOn(sketch, wheel).reduce(
    (next, force) => withStop(next, pathOfWrap(next, force), { mu: undefined, slip: undefined, groove: undefined }),
    freed,
  );
  return { ...disc, file: turns ? freed : withLivePrinted(withRigid(smooth, id, false)) };
}
