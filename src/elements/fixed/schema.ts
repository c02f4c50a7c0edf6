import * as z from 'zod/mini';
import { vectorResults } from '../../problem/force';
import { type ForceSchema, ownName } from '../../problem/force-schema';
import { actingKeys, placeKey } from '../../problem/schema';

export const fixedSchema: ForceSchema = {
  keys: z.strictObject({ ...actingKeys, type: z.literal('fixed'), at: z.optional(placeKey) }),
  values: {},
  places: { at: ownName },
  resolve: ({ on }, read) => {
    if (!read.ends[0].rigid) read.fail(`a built-in end stops a body from turning, so ${on} has to be rigid.`);
    const results = { ...vectorResults(true, true), moment: { kind: 'moment', asked: true } } as const;
    return { ...read.placed(), role: 'support', fastens: 'body', unknowns: 3, results };
  },
};
