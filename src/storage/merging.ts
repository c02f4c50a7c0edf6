import { valueAt } from '../problem/errors';
import { quietly } from './quietly';
import type { Texts } from './records';

/** For these kinds one record is enough: that with the greater figure. */
const RANKED_BY: Readonly<Record<string, string>> = { exercise: 'best', attempt: 'at', setting: 'at', student: 'at' };

/**
 * The key under which a record from elsewhere joins those kept, or none if it adds nothing. It never replaces a problem
 * or a lecture, and bringing it twice adds it once.
 */
export function keyToJoin(kept: Pick<Texts, 'get'>, key: string, text: string): string | undefined {
  const [mine, figure] = [kept.get(key), RANKED_BY[key.split('.')[1] ?? '']];
  if (mine === undefined) return key;
  if (mine === text) return undefined;
  if (typeof figure !== 'string') return keyToJoin(kept, `${key}c`, text);
  const rank = (record: string): number => Number(quietly(() => valueAt(JSON.parse(record), [figure])) ?? -1);
  return rank(text) > rank(mine) ? key : undefined;
}
