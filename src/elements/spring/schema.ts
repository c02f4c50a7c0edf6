import * as z from 'zod/mini';
import { type Force, vectorResults } from '../../problem/force';
import { companion, type ForceReader, type ForceSchema, ownName } from '../../problem/force-schema';
import type { Place } from '../../problem/model';
import { actingKeys, placeKey, valueKey } from '../../problem/schema';
import { forceName, say } from '../../text';

const keys = z.strictObject({
  ...actingKeys,
  type: z.literal('spring'),
  at: z.optional(placeKey),
  to: placeKey,
  stiffness: valueKey,
  free: valueKey,
});

export type Written = z.infer<typeof keys>;

/** It pulls from `at` towards `far`. Each route works out its length and its tension for itself. */
export type Spring = Force & { at: Place; far: Place; angle: number; stiffness: number | '?'; free: number | '?' };

function resolve(written: Written, read: ForceReader): Spring {
  const [body] = read.ends;
  const stated = written.at === undefined || body.joint ? body.at : read.place('at');
  const at = stated ?? read.fail(`a spring runs between two places, so it needs "at", or else ${body.id} does.`);
  const far = read.place('to');
  const [stiffness, free] = [
    read.numberOrUnknown('force per length', 'stiffness'),
    read.numberOrUnknown('length', 'free'),
  ];
  const span = Math.hypot(far.x - at.x, far.y - at.y);
  if (span === 0) read.fail('both its ends are at the same place, so the spring has no direction.', 'to');
  if (stiffness !== '?' && stiffness <= 0) read.fail('must be more than zero.', 'stiffness');
  if (free !== '?' && free < 0) read.fail('cannot be negative.', 'free');
  if (stiffness === '?' && free === '?') read.fail('only one of its stiffness and its free length can be unknown.');
  const isRelaxed = free !== '?' && Math.abs(span - free) <= 1e-11 * span;
  if (stiffness === '?' && isRelaxed)
    read.fail('the spring is at its free length, so no stiffness makes it pull or push.', 'stiffness');
  const magnitude = stiffness === '?' || free === '?' ? '?' : isRelaxed ? 0 : stiffness * (span - free);
  return {
    ...read.plain,
    at,
    far,
    stiffness,
    free,
    magnitude,
    angle: (Math.atan2(far.y - at.y, far.x - at.x) * 180) / Math.PI,
    unknowns: Number(magnitude === '?'),
    results: {
      ...vectorResults(true),
      '': { kind: 'force', asked: true, axial: true },
      length: { kind: 'length', asked: true },
      stretch: { kind: 'length', asked: true },
      stiffness: { kind: 'force per length', asked: stiffness === '?' },
      free: { kind: 'length', word: 'free length', asked: free === '?' },
    },
  };
}

export const springSchema: ForceSchema<Written, Spring> = {
  keys,
  values: {
    stiffness: { kind: 'force per length', name: companion('k') },
    free: { kind: 'length', name: (id) => say`Free length of ${forceName(id)}` },
  },
  places: { at: ownName, to: (id) => say`${forceName(id)}’s far end` },
  resolve,
};
