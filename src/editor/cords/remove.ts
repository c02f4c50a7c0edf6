import type { Part } from '../../figure/picture';
import { attempt } from '../../problem/errors';
import { withoutBlanks, withValue } from '../../problem/fields';
import type { FileCord, FileStop, ProblemFile } from '../../problem/schema';
import { cordIndex } from '../../sketch/cords';
import { present } from '../../text';
import { idsOfKind, withoutUsers } from '../edits/remove';
import { sketchOf } from '../sketch';
import { withTies } from './carry';
import { wrapsIn } from './stops';
import { wheelsIn, withBarePeg, withoutUnusedPoint, withPegs, wrapsOn } from './wheels';

const withCords = (file: ProblemFile, cords: FileCord[]): ProblemFile =>
  withValue(file, ['cords'], cords.length ? cords : undefined);

const canBeLaid = ({ varignon, units, params, points, bodies }: ProblemFile, cord: FileCord): boolean =>
  Boolean(attempt(() => sketchOf({ varignon, units, params, points, bodies, forces: [], cords: [cord] })));

/**
 * Takes these parts out of the cords, before the bodies among them go. A strand takes its whole cord, a wrap its wheel,
 * and a body leaves a free end. A peg outlives its cords.
 */
export function removed(original: ProblemFile, parts: readonly Part[]): ProblemFile {
  const [sketch, ids, bodies] = [sketchOf(original), idsOfKind(parts, 'force'), idsOfKind(parts, 'body')];
  const pegs = wheelsIn(sketch).filter(({ part }) => part.kind === 'force');
  const pulled = pegs.filter((peg) => wrapsOn(sketch, peg).some(({ id }) => ids.includes(id)));
  const taken = wrapsIn(sketch).filter(
    (force) =>
      ids.includes(force.id) ||
      bodies.includes(force.wrap.body ?? '') ||
      pulled.some((peg) => wrapsOn(sketch, peg).includes(force)),
  );
  const isTaken = (cord: number, stop: number): boolean =>
    taken.some(({ id, wrap }) => cordIndex(original, id) === cord && wrap.index === stop);
  const tied = withTies(
    original,
    ({ body, path: [, cord, , stop] }) =>
      bodies.includes(body ?? '') || [-1, 1].some((way) => isTaken(Number(cord), Number(stop) + way)),
  );
  const cut = sketch.problem.forces
    .filter(({ id, strand }) => strand && ids.includes(id))
    .map(({ id }) => cordIndex(original, id));
  const cords = (tied.cords ?? []).map((cord, index) => {
    const path = cord.path
      .filter((_, stop) => !isTaken(index, stop))
      .map((stop): FileStop => (bodies.includes(stop.on ?? '') ? withoutBlanks({ ...stop, on: undefined }) : stop));
    const isChanged = JSON.stringify(path) !== JSON.stringify(original.cords?.[index]?.path);
    const isIdle =
      isChanged &&
      (path.length < 2 ||
        path.every(({ on, round }) => on === undefined && round === undefined) ||
        !canBeLaid(tied, { ...cord, path }));
    return cut.includes(index) || isIdle ? undefined : { ...cord, path };
  });
  // The results of a cord that is shorter by a wrap have other numbers.
  const gone = (original.cords ?? [])
    .filter(({ path }, index) => cords[index]?.path.length !== path.length)
    .map(({ id }) => id);
  const left = withPegs(
    withCords(
      withoutUsers(tied, gone, idsOfKind(parts, 'machine')),
      cords.flatMap((cord) => cord ?? []),
    ),
    (original.pegs ?? []).filter(({ id }) => !idsOfKind(parts, 'peg').includes(id)),
  );
  return pegs.reduce((file, peg) => {
    if (pulled.includes(peg)) return withoutUnusedPoint(file, peg.stop.round);
    const isBare = peg.radius > 0 && wrapsOn(sketch, peg).every(({ id }) => !cords[cordIndex(original, id)]);
    return isBare ? withBarePeg(file, peg.stop) : file;
  }, left);
}

/** The cords and pegs that go with a copy of some parts. A cord that is chosen itself brings its bodies. */
export function clipped(
  file: ProblemFile,
  parts: readonly Part[],
): Pick<ProblemFile, 'cords' | 'pegs'> & { bodies: string[] } {
  const [sketch, ids] = [sketchOf(file), idsOfKind(parts, 'force')];
  const chosen = sketch.problem.forces
    .filter(({ id, strand }) => strand && ids.includes(id))
    .map(({ id }) => present(file.cords?.[cordIndex(file, id)], id));
  const bodies = [
    ...new Set([...idsOfKind(parts, 'body'), ...chosen.flatMap(({ path }) => path.flatMap(({ on }) => on ?? []))]),
  ];
  const cords = (file.cords ?? []).filter(
    (cord) =>
      chosen.includes(cord) ||
      (cord.path.some(({ on }) => on !== undefined) &&
        cord.path.every(({ on }) => on === undefined || bodies.includes(on))),
  );
  const alone = wheelsIn(sketch).filter(
    (wheel) =>
      wheel.part.kind === 'force' &&
      wheel.radius > 0 &&
      wrapsOn(sketch, wheel).some(
        ({ id, wrap }) => ids.includes(id) && !cords.some((cord) => cord.id === wrap.cord.id),
      ),
  );
  const own = withPegs(
    file,
    (file.pegs ?? []).filter(({ id }) => idsOfKind(parts, 'peg').includes(id)),
  );
  const { pegs } = alone.reduce((next, { stop }) => withBarePeg(next, stop), own);
  return { bodies, ...withoutBlanks({ cords: cords.length ? cords : undefined, pegs }) };
}
