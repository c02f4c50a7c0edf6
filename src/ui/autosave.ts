import { create } from 'zustand';
import type { ProblemFile } from '../problem/schema';
import { PROBLEM_PREFIX, SavedProblems } from '../storage/saved-problems';
import { setAddress } from './address';
import { keptTexts, useKept } from './kept';
import { loadLateParts } from './late-parts';
import { editor, update, useApp } from './store';

export const savedProblems = new SavedProblems(keptTexts);

interface Saving {
  /** The open problem's place among the saved ones. An example or a link has none until it is changed. */
  slot?: { id: string; revision: string };
  /** The file as it was last saved or opened. */
  saved?: ProblemFile;
}

export const useSaving = create<Saving>(() => ({}));

/** Saves at once and without waiting, so that closing the tab can lose nothing. */
export function saveNow(): void {
  const { file, base } = editor.state;
  const { slot, saved } = useSaving.getState();
  const { talk, embedded } = useApp.getState();
  // What is tried out in a lecture or an embedded view is no work of the user's.
  if (base || file === saved || talk || embedded) return;
  const { id, revision, forked } = savedProblems.put(file, slot);
  useSaving.setState({ slot: { id, revision }, saved: file });
  if (id !== slot?.id) setAddress(`problem=${id}`);
  if (forked)
    update({
      notice: { title: 'Another tab changed this problem too', lines: ['Both versions are kept in My problems.'] },
    });
}

/** Follows another tab's changes to the open problem, as one undo step. */
async function follow(key: string): Promise<void> {
  await loadLateParts();
  const { slot, saved } = useSaving.getState();
  const theirs = slot && key === PROBLEM_PREFIX + slot.id ? savedProblems.get(slot.id) : undefined;
  const file = theirs?.file;
  if (!file || theirs.revision === slot?.revision || editor.state.base || editor.state.file !== saved) return;
  useSaving.setState({ slot: theirs, saved: file });
  editor.apply(() => file, true);
  useSaving.setState({ saved: editor.state.file });
}

export function startAutosave(): void {
  editor.store.subscribe((now, before) => {
    if (now.file !== before.file || now.base !== before.base) queueMicrotask(saveNow);
  });
  useKept.subscribe(({ theirs }, before) => theirs && theirs !== before.theirs && follow(theirs.key));
}
