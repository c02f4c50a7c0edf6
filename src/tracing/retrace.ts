import { dot, sub, vec } from '../../geometry/vec';
import type { WorldVec } from '../figure/camera';
import type { BookPicture } from '../problem/schema';

export type Arrow = NonNullable<BookPicture['arrows']>[number];

const runOf = ({ from, to }: Arrow): WorldVec => sub(vec(...to), vec(...from));
export const marksCentre = ({ from, to }: Arrow): boolean => String(from) === String(to);

/** A new tracing of a force replaces the old, and keeps its place and what was typed for it. A force between two bodies may be drawn once in each sense. */
export function withTraced(arrows: readonly Arrow[], added: Arrow, isShared: boolean): Arrow[] {
  const isReplaced = (old: Arrow): boolean =>
    old.force === added.force &&
    marksCentre(old) === marksCentre(added) &&
    !(isShared && dot(runOf(old), runOf(added)) < 0);
  const first = arrows.find(isReplaced);
  if (!first) return [...arrows, added];
  return arrows.flatMap((old) => (old === first ? [{ ...old, ...added }] : isReplaced(old) ? [] : [old]));
}
