import { produce } from 'immer';
import { placePaths, valuePaths } from '../../file/paths';
import { compassDegrees } from '../../problem/bearings';
import { attemptValue, refuse, valueAt } from '../../problem/errors';
import { withValue } from '../../problem/fields';
import type { ProblemFile } from '../../problem/schema';
import { STUDY_RESULTS } from '../../problem/studies';
import { isName } from '../../problem/tokens';
import { Values } from '../../problem/values';
import { type Named, namesOf } from '../../sketch/names';
import { looksLike } from '../../text';
import { substituted } from './names';

const renamedKeys = <T>(record: Record<string, T>, rename: (key: string) => string): Record<string, T> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [rename(key), value]));

/** Renames a param or a result wherever an expression uses it. */
export function renamedInValues(file: ProblemFile, from: string, to: string): ProblemFile {
  const values = new Values(file);
  const swap = (name: string): string | undefined =>
    name === from || name.startsWith(`${from}.`) ? to + name.slice(from.length) : undefined;
  const rewritten = valuePaths(file).reduce((next, { path, kind }) => {
    const text = valueAt(file, path);
    // No result can stand in a param or a force's angle, so a W there is west and not the weight.
    const takesNoResults = path[0] === 'params' || (path[0] === 'forces' && kind === 'angle');
    if (takesNoResults && !values.scope.names.has(from)) return next;
    if (typeof text !== 'string' || !text.includes(from) || (path[2] === 'turn' && (text === 'cw' || text === 'ccw')))
      return next;
    const isWhole = namesOf(file, 'force').includes(text.trim());
    return withValue(next, path, isWhole ? (swap(text.trim()) ?? text) : substituted(values, text, swap));
  }, file);
  return produce(rewritten, (draft) => {
    for (const key of ['params', 'derived', 'printed'] as const)
      if (draft[key]) Object.assign(draft, { [key]: renamedKeys<unknown>(draft[key], (name) => swap(name) ?? name) });
    for (const arrow of Object.values(draft.pictures ?? {}).flatMap((each) =>
      each?.alone ? [] : (each?.arrows ?? []),
    ))
      arrow.force = swap(arrow.force) ?? arrow.force;
    for (const stroke of draft.strokes ?? []) if (stroke.name) stroke.name = swap(stroke.name) ?? stroke.name;
    if (draft.find?.param === from) draft.find.param = to;
    if (draft.ask !== undefined) draft.ask = swap(draft.ask) ?? draft.ask;
  });
}

/** Whether some value has this word for a direction, which a param of the same name would take over. */
function pointsBy(file: ProblemFile, word: string): boolean {
  if (attemptValue(() => compassDegrees(word)) === undefined) return false;
  const values = new Values(file);
  return valuePaths(file).some(({ path }) => {
    const text = String(valueAt(file, path));
    return attemptValue(() => substituted(values, text, (name) => (name === word ? '' : undefined)) !== text);
  });
}

/** Renames a part, and every reference to it. */
export function rename(file: ProblemFile, { kind, id: from }: Named, to: string): ProblemFile {
  if (to === from) return file;
  if (to === '' || to === '__proto__') refuse('A name cannot be empty.');
  if (namesOf(file, kind).some((name) => name !== from && looksLike(name, to)))
    refuse(`"${to}" is already the name of something else.`);
  if (kind === 'force' && (/^[-+.\d]/.test(to) || to === '?' || to === 'least'))
    refuse(`"${to}" would be mistaken for a value. Start the name with a letter.`);
  const swap = (name: string): string => (name === from ? to : name);
  if (kind === 'param' || kind === 'derived' || kind === 'machine') {
    if (!isName(to) || ['pi', 'least', 'cw', 'ccw'].includes(to))
      refuse(`"${to}" cannot be used in a formula: start with a letter, and use only letters, digits and _.`);
  }
  if (kind === 'param' && pointsBy(file, to)) refuse(`"${to}" is in use as a direction.`);
  if (kind === 'point') {
    const rewritten = placePaths(file).reduce(
      (next, path) => (valueAt(file, path) === from ? withValue(next, path, to) : next),
      file,
    );
    return { ...rewritten, points: renamedKeys(rewritten.points ?? {}, swap) };
  }
  if (kind === 'peg') return { ...file, pegs: file.pegs?.map((peg) => ({ ...peg, id: swap(peg.id) })) };
  const isResult = kind !== 'body' && kind !== 'ground';
  const parts = kind === 'body' ? Object.values(STUDY_RESULTS).flatMap(Object.keys) : [];
  const ofBody = (): ProblemFile =>
    parts.reduce((next, part) => renamedInValues(next, `${from}.${part}`, `${to}.${part}`), file);
  return produce(isResult ? renamedInValues(file, from, to) : ofBody(), (draft) => {
    const drawn = kind === 'body' ? draft.bodies : (draft.ground ?? []);
    const items = isResult ? [...draft.forces, ...(draft.cords ?? []), ...(draft.machines ?? [])] : drawn;
    for (const item of items) item.id = swap(item.id);
    for (const body of draft.bodies)
      if (kind === 'force' && body.order) body.order = body.order.map((id) => id.replace(/^[^.]*/, swap));
    for (const stroke of draft.strokes ?? []) if (kind === 'body' && stroke.on === from) stroke.on = to;
    for (const stop of draft.cords?.flatMap(({ path }) => path) ?? [])
      if (kind === 'body' && stop.on === from) stop.on = to;
    for (const force of draft.forces) {
      if (kind === 'body')
        Object.assign(force, { on: swap(force.on) }, force.by === undefined ? {} : { by: swap(force.by) });
      if (kind === 'ground' && force.ground === from) force.ground = to;
    }
  });
}
