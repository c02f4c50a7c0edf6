import * as z from 'zod/mini';
import { type Force, vectorResults } from '../../problem/force';
import type { ForceReader, ForceSchema } from '../../problem/force-schema';
import { actingKeys, type FileForce, idKey } from '../../problem/schema';

function resolve({ on, by }: FileForce, read: ForceReader): Force {
  const [from, to] = read.ends.map(
    (body) => body?.at ?? read.fail(`a bar runs between two places, so ${body?.id} needs "at".`),
  );
  if (!from || !to || (from.x === to.x && from.y === to.y))
    read.fail(`${on} and ${by} are at the same place, so the bar has no direction.`);
  const angle = (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI;
  return { ...read.plain, at: from, role: 'member', angle, unknowns: 1, results: vectorResults(true) };
}

export const barSchema: ForceSchema = {
  keys: z.strictObject({ ...actingKeys, type: z.literal('bar'), by: idKey }),
  values: {},
  places: {},
  makesJoints: true,
  resolve,
};
