import * as z from 'zod/mini';
import { type Force, vectorResults } from '../../problem/force';
import { ANGLE_KEY, type ForceReader, type ForceSchema, ownName } from '../../problem/force-schema';
import type { Place } from '../../problem/model';
import { actingKeys, type FileForce, placeKey, valueKey } from '../../problem/schema';
import { forceName, say } from '../../text';

/** Each route finds for itself how much load this is, and where the whole of it acts. */
export type Spread = Force & {
  at: Place;
  angle: number;
  span: [Place, Place];
  intensity: [start: number, end: number];
};

function resolve(_: FileForce, read: ForceReader): Spread {
  const [from, to] = [read.place('from'), read.place('to')];
  const [start, end] = [
    read.number('force per length', 'intensity', 0),
    read.number('force per length', 'intensity', 1),
  ];
  const stretch = Math.hypot(to.x - from.x, to.y - from.y);
  if (stretch === 0) read.fail('"from" and "to" are the same place, so the load has no length.');
  return {
    ...read.plain,
    at: { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 },
    span: [from, to],
    intensity: [start, end],
    magnitude: (stretch * (start + end)) / 2,
    angle: read.number('angle', 'angle'),
    unknowns: 0,
    results: vectorResults(false),
  };
}

export const spreadSchema: ForceSchema<FileForce, Spread> = {
  keys: z.strictObject({
    ...actingKeys,
    type: z.literal('spread'),
    from: placeKey,
    to: placeKey,
    intensity: z.tuple([valueKey, valueKey], { error: 'must be [at the start, at the end].' }),
    angle: valueKey,
  }),
  values: { angle: ANGLE_KEY, intensity: { kind: 'force per length', name: ownName, ends: ['start', 'end'] } },
  places: { from: (id) => say`${forceName(id)}’s start`, to: (id) => say`${forceName(id)}’s end` },
  resolve,
};
