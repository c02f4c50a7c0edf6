import { create } from 'zustand';
import { KeptTexts, type Trouble } from '../storage/browser/kept-texts';
import { type Notice, update } from './store';

interface Kept {
  trouble?: Trouble;
  /** Counts changes to what is kept, from any tab. */
  changes: number;
  /** The record that another tab changed last. */
  theirs?: { key: string };
}

export const useKept = create<Kept>(() => ({ changes: 0 }));
export const noteKeptChange = (change: Partial<Kept> = {}): void =>
  useKept.setState(({ changes }) => ({ ...change, changes: changes + 1 }));

export const SAVE_ALL = {
  label: 'Save all my work',
  run: (): void => void import('./all-work').then(({ saveAllWork }) => saveAllWork()),
};

const TROUBLES = {
  full: 'This browser’s storage is full. Delete some of My problems to make room, or save your work as a file.',
  blocked: 'This browser does not let the page store anything. Save your work as a file before you close the tab.',
};

export const LITTLE_ROOM =
  'This browser blocks its database, so your work is kept in a smaller store of about 5 MB, which a few photos fill.';

let hasStored = false;

function onStored(trouble: Trouble | undefined): void {
  const show = (notice: Notice): void => update({ notice: { ...notice, action: SAVE_ALL } });
  if (trouble && trouble !== useKept.getState().trouble)
    show({ title: 'Your work is not being saved', lines: [TROUBLES[trouble]] });
  else if (!hasStored && keptTexts.place === 'local')
    show({ title: 'There is little room for your work', lines: [LITTLE_ROOM] });
  // Firefox puts this to the user, so it waits until there is something to keep. A page on plain HTTP cannot ask.
  if (!hasStored) navigator.storage?.persist?.().catch(() => undefined);
  hasStored = true;
  noteKeptChange({ trouble });
}

export const keptTexts = new KeptTexts({ onStored, onTheirs: (key) => noteKeptChange({ theirs: { key } }) });

addEventListener('beforeunload', (event) => {
  if (keptTexts.hasUnsaved) event.preventDefault();
});
