import { validated } from '../editor/fields';
import { fileText, type SharedView, unpackProblem } from '../editor/link';
import { blankFile } from '../editor/sketch';
import type { ToolName } from '../editor/tools';
import { exampleFile, FIRST_EXAMPLE, hasExample } from '../examples';
import { ProblemError } from '../problem/errors';
import { decodeText, readProblemFile } from '../problem/read';
import type { ProblemFile } from '../problem/schema';
import { saveNow, setAddress, shelf, useSaving } from './autosave';
import { editor, showProblem, update } from './store';

const MAX_FILE_BYTES = 20e6;

/** Whatever was open is on the shelf already, and what is opened gets a place of its own once it is changed. */
function open(file: ProblemFile, address: string, view?: SharedView, tool?: ToolName): void {
  editor.cancel();
  if (useSaving.getState().saved) saveNow();
  useSaving.setState({ slot: undefined, saved: file });
  showProblem(file, view, tool);
  setAddress(address);
}

function complain(title: string, error: unknown): void {
  const lines = error instanceof ProblemError ? error.faults.map(({ text }) => text) : [String(error)];
  update({ dialog: undefined, notice: { title, lines } });
}

export const openExample = (id: string): void => open(exampleFile(id), `example=${id}`);
export const openBlank = (): void => open(blankFile(), 'new', {}, 'force');

export function openShelved(id: string): boolean {
  const shelved = shelf.get(id);
  if (!shelved?.file) return false;
  open(shelved.file, `problem=${id}`);
  useSaving.setState({ slot: shelved });
  return true;
}

/** Returns false if the address names nothing, or nothing that can be opened. */
function tryAddress(): boolean {
  const address = new URLSearchParams(location.hash.slice(1));
  const [example, problem, packed] = ['example', 'problem', 'p'].map((key) => address.get(key));
  if (packed) {
    const { file, view } = unpackProblem(packed);
    open(file, `p=${packed}`, view);
  } else if (example && hasExample(example)) openExample(example);
  else if (address.has('new')) openBlank();
  else if (problem && !openShelved(problem))
    throw new ProblemError([
      {
        path: [],
        about: [],
        text: 'That problem is kept in another browser, or has been deleted. To send a problem to someone, use Share.',
      },
    ]);
  else return Boolean(problem);
  return true;
}

/** With `orLatest`, an address that opens nothing falls back on the last problem worked on, or the first example. */
export function openFromAddress(orLatest = false): void {
  let failure: unknown;
  try {
    if (tryAddress()) return;
  } catch (error) {
    failure = error;
  }
  if (orLatest && !shelf.list().some(({ id }) => openShelved(id))) open(exampleFile(FIRST_EXAMPLE), '');
  if (failure) complain('The link could not be opened', failure);
}

/** A file that cannot be read leaves the open problem as it is. */
export async function openFile(file: File | undefined): Promise<void> {
  if (!file) return;
  try {
    if (file.size > MAX_FILE_BYTES)
      throw new RangeError('It is larger than 20 MB, which is more than any problem needs.');
    open(validated(readProblemFile(decodeText(new Uint8Array(await file.arrayBuffer())))), '');
    useSaving.setState({ saved: undefined });
    saveNow();
  } catch (error) {
    complain(`${file.name} could not be opened`, error);
  }
}

export const fileNameOf = (title: string | undefined): string =>
  (title ?? '')
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '')
    .toLowerCase()
    .slice(0, 60) || 'problem';

export function download(name: string, content: BlobPart, type: string): void {
  const url = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

export function saveFile(file = editor.state.file): void {
  download(`${fileNameOf(file.title)}.json`, fileText(file), 'application/json');
}
