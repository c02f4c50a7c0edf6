import * as z from 'zod/mini';
import { refuse, valueAt } from '../problem/errors';
import { isRecordKey } from './browser/local';
import { keyToJoin } from './merging';
import type { Texts } from './records';

// Records travel as the text that was stored, so that one which this release cannot read is carried too.
const schema = z.object({
  varignonWork: z.literal(1),
  records: z.record(z.string(), z.string().check(z.minLength(1))),
});

/** The file of "Save all my work", in parts, as it may be longer than one string can be. */
export function allWork(kept: Texts): string[] {
  const lines = kept
    .keys()
    .sort()
    .map((key, i) => `${i ? ',' : ''}\n${JSON.stringify(key)}: ${JSON.stringify(kept.get(key))}`);
  return ['{"varignonWork": 1, "records": {', ...lines, '\n}}\n'];
}

/** Adds the file's records to those kept, and returns the keys added. A bad file adds none. */
export function restoreWork(kept: Texts, data: unknown): string[] {
  if (Number(valueAt(data, ['varignonWork'])) > 1)
    refuse('This work was saved by a newer version of Varignon. Update to restore it.');
  const { records } =
    schema.safeParse(data).data ?? refuse('The file is damaged: its "records" are not a list of texts by name.');
  const stray = Object.keys(records).find((key) => !isRecordKey(key));
  if (stray !== undefined)
    refuse(`The file is damaged: "${stray}" is not the name of a problem, a lecture or an exercise.`);
  return Object.entries(records).flatMap(([key, text]) => {
    const joined = keyToJoin(kept, key, text);
    if (joined) kept.set(joined, text);
    return joined ?? [];
  });
}
