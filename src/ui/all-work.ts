import { decodeText } from '../file/json';
import { refuse } from '../problem/errors';
import { allWork, restoreWork } from '../storage/all-work';
import { quietly } from '../storage/quietly';
import { keptTexts, noteKeptChange } from './kept';
import { download } from './opening';
import { update } from './store';

export function saveAllWork(): void {
  const day = new Date().toLocaleDateString('sv');
  download(`varignon-all-my-work-${day}.json`, new Blob(allWork(keptTexts)), 'application/json');
}

const KINDS = [
  ['problem', 'problem'],
  ['lecture', 'lecture'],
  ['attempt', 'attempt'],
  ['set', 'problem set'],
  ['exercise', 'course mark'],
] as const;

export async function restoreAllWork(file: Blob): Promise<void> {
  const text = decodeText(new Uint8Array(await file.arrayBuffer()));
  const data: unknown =
    quietly(() => JSON.parse(text)) ?? refuse('The file is damaged or cut short. Nothing was changed.');
  const added = restoreWork(keptTexts, data);
  const counts = KINDS.flatMap(([kind, word]) => {
    const count = added.filter((key) => key.startsWith(`varignon.${kind}.`)).length;
    return count ? `${count} ${word}${count > 1 ? 's' : ''}` : [];
  });
  noteKeptChange();
  const line = counts.length
    ? `Added ${counts.join(', ')}. What was here is still here.`
    : 'All of it was here already.';
  update({ dialog: undefined, notice: { title: 'Your work is restored', lines: [line], calm: true } });
}
