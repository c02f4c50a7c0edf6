import * as z from 'zod/mini';
import { type ForceSchema, ownName } from '../../problem/force-schema';
import { actingKeys, placeKey, valueKey } from '../../problem/schema';

const keys = z.strictObject({ ...actingKeys, type: z.literal('couple'), moment: valueKey, at: z.optional(placeKey) });

export const coupleSchema: ForceSchema = {
  keys,
  values: { moment: { kind: 'moment', name: ownName } },
  places: { at: ownName },
  resolve: ({ on }, read) => {
    const placed = read.placed(false);
    if (!read.rigid) read.fail(`a couple needs a body that can turn: make ${on} rigid.`);
    const magnitude = read.numberOrUnknown('moment', 'moment');
    const asked = magnitude === '?';
    return {
      ...placed,
      quantity: 'moment',
      magnitude,
      unknowns: Number(asked),
      results: { '': { kind: 'moment', asked } },
    };
  },
};
