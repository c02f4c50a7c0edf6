import * as z from 'zod/mini';
import type { Path } from '../../problem/errors';
import { type Force, vectorResults } from '../../problem/force';
import { ANGLE_KEY, type ForceReader, type ForceSchema, ownName, UNSTATED } from '../../problem/force-schema';
import { actingKeys, type FileForce, placeKey, valueKey } from '../../problem/schema';
import { isName } from '../../problem/tokens';
import type { Values } from '../../problem/values';
import { spelledAs, suggestion } from '../../text';

const keys = z.strictObject({
  ...actingKeys,
  type: z.literal('force'),
  magnitude: valueKey,
  angle: valueKey,
  at: z.optional(placeKey),
  cable: z.optional(z.boolean()),
});

export type Written = z.infer<typeof keys>;
export const isWritten = (force: FileForce): force is Written => force.type === 'force';

/** Follows `magnitude: "T1"` from force to force, to the one that states the cord's tension. */
function cordSource(values: Values, start: Written, path: Path): Written {
  const visited = [start.id];
  for (let force = start; ;) {
    const name = typeof force.magnitude === 'string' ? force.magnitude.trim() : undefined;
    if (name === undefined || name === '?' || name === 'least' || values.scope.names.has(name)) return force;
    if (/^[-+\d.]/.test(name) && !values.forceIds.has(name)) return force;
    const meant = spelledAs(name, values.forceIds);
    if (meant === undefined && spelledAs(name, values.scope.names)) return force;
    const next = values.file.forces.find(({ id }) => id === meant);
    if (!next) {
      if (!isName(name) || /^(pi|π)$/i.test(name)) return force;
      const names = [...values.scope.names, ...values.file.forces.map(({ id }) => id), 'least'];
      values.fail(path, `there is no param or force called "${name}".${suggestion(name, names)}`);
    }
    if (visited.includes(next.id)) {
      values.fail(
        path,
        `the cord goes round in a circle (${[...visited, name].join(' → ')}). Give one a value or "?".`,
      );
    }
    if (!isWritten(next)) values.fail(path, `${name} is a ${next.type}; only forces can share a cord.`);
    visited.push(next.id);
    force = next;
  }
}

function resolve(written: Written, read: ForceReader): Force {
  const [{ values, path }, placed] = [read, read.placed()];
  const source = cordSource(values, written, [...path, 'magnitude']);
  const angle = read.numberOrUnknown('angle', 'angle');
  const isLeast = String(source.magnitude).trim() === 'least';
  if (isLeast && source !== written)
    read.fail(`${source.id} is a least force, which cannot share a cord.`, 'magnitude');
  if (isLeast && angle !== '?') read.fail('a least force finds its own direction, so this must be "?".', 'angle');
  const home = source === written ? path : ['forces', values.file.forces.indexOf(source)];
  const magnitude = isLeast ? 'least' : values.numberOrUnknown([...home, 'magnitude'], 'force', source.magnitude);
  if (typeof magnitude === 'number' && magnitude < 0 && angle === '?')
    read.fail('a force of unknown direction cannot have a negative magnitude.', 'magnitude');
  return {
    ...placed,
    magnitude,
    angle,
    cord: source.id,
    cable: written.cable ?? false,
    unknowns: Number(magnitude === '?') + Number(angle === '?'),
    results: vectorResults(typeof magnitude !== 'number', angle === '?'),
  };
}

export const forceSchema: ForceSchema<Written> = {
  keys,
  values: { magnitude: { kind: 'force', name: ownName }, angle: ANGLE_KEY },
  places: { at: ownName },
  resolve,
};

/** A plain force of this size, in the place of one of another kind. */
export const asLoad = (
  { id, on, by, at, angle }: Pick<Force, 'id' | 'on' | 'by' | 'at' | 'angle'>,
  magnitude: number | '?',
): Force => ({
  ...UNSTATED,
  type: 'force',
  id,
  on,
  by,
  at,
  angle,
  magnitude,
  cord: id,
  unknowns: Number(magnitude === '?'),
});
