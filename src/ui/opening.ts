import { exampleFile, hasExample } from '../examples';
import { ProblemError } from '../problem/errors';
import { decodeText, readProblemFile } from '../problem/read';
import { validated } from './edit';
import { openProblem, update } from './store';

export function openExample(id: string): void {
  openProblem(exampleFile(id));
  history.replaceState(null, '', `#example=${id}`);
}

export function openFromAddress(): void {
  const id = new URLSearchParams(location.hash.slice(1)).get('example');
  if (id !== null && hasExample(id)) openExample(id);
}

/** A file that cannot be read leaves the open problem as it is. */
export async function openFile(file: File | undefined): Promise<void> {
  if (!file) return;
  try {
    openProblem(validated(readProblemFile(decodeText(new Uint8Array(await file.arrayBuffer())))));
    history.replaceState(null, '', location.pathname + location.search);
  } catch (error) {
    const lines = error instanceof ProblemError ? error.faults.map(({ text }) => text) : [String(error)];
    update({ notice: { title: `${file.name} could not be opened`, lines } });
  }
}
