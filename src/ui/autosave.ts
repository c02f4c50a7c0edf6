import { create } from 'zustand';
import type { ProblemFile } from '../problem/schema';
import type { Trouble } from '../storage/records';
import { PROBLEM_PREFIX, SavedProblems } from '../storage/saved-problems';
import { setAddress } from './address';
import { loadLateParts } from './late-parts';
import { editor, update, useApp } from './store';

export const savedProblems = new SavedProblems(() => localStorage);

interface Saving {
  /** The open problem's place among the saved ones. An example or a link has none until it is changed. */
  slot?: { id: string; revision: string };
  /** The file as it was last saved or opened. */
  saved?: ProblemFile;
  trouble?: Trouble;
  /** Counts changes to the saved problems, from any tab. */
  changes: number;
}

export const useSaving = create<Saving>(() => ({ changes: 0 }));
export const noteSavedChange = (change: Partial<Saving> = {}): void =>
  useSaving.setState(({ changes }) => ({ ...change, changes: changes + 1 }));

const TROUBLES = {
  full: 'This browser’s storage is full. Delete some of My problems to make room, or save this one as a file.',
  blocked: 'This browser does not let the page store anything. Save the problem as a file before you close the tab.',
};

/** Saves at once and without waiting, so that closing the tab can lose nothing. */
export function saveNow(): void {
  const { file, base } = editor.state;
  const { slot, saved, trouble: known } = useSaving.getState();
  const { talk, embedded } = useApp.getState();
  // What is tried out in a lecture or an embedded view is no work of the user's.
  if (base || file === saved || talk || embedded) return;
  const { id, revision, forked, trouble } = savedProblems.put(file, slot);
  noteSavedChange({ slot: { id, revision }, saved: file, trouble });
  if (id !== slot?.id && !trouble) setAddress(`problem=${id}`);
  if (trouble && trouble !== known)
    update({ notice: { title: 'Your work is not being saved', lines: [TROUBLES[trouble]], offersSave: true } });
  else if (forked)
    update({
      notice: { title: 'Another tab changed this problem too', lines: ['Both versions are kept in My problems.'] },
    });
}

/** Follows another tab's changes to the open problem, as one undo step. */
async function onStorage({ key }: StorageEvent): Promise<void> {
  await loadLateParts();
  noteSavedChange();
  const { slot, saved } = useSaving.getState();
  const theirs = slot && key === PROBLEM_PREFIX + slot.id ? savedProblems.get(slot.id) : undefined;
  const file = theirs?.file;
  if (!file || editor.state.base || editor.state.file !== saved) return;
  useSaving.setState({ slot: theirs, saved: file });
  editor.apply(() => file, true);
  useSaving.setState({ saved: editor.state.file });
}

export function startAutosave(): void {
  editor.store.subscribe((now, before) => {
    if (now.file !== before.file || now.base !== before.base) queueMicrotask(saveNow);
  });
  addEventListener('storage', onStorage);
  addEventListener('beforeunload', (event) => {
    if (savedProblems.hasUnsaved) event.preventDefault();
  });
}
