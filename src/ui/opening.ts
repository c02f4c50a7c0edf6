import { validated } from '../check/printed';
import { blankFile } from '../editor/sketch';
import firstExample from '../examples/wedge-shifts-block.json';
import { checkFile } from '../file/read';
import { CAPS, TOO_LARGE } from '../problem/caps';
import { ProblemError, refuse } from '../problem/errors';
import type { ProblemFile } from '../problem/schema';
import { fragmentIn } from '../storage/addresses';
import { isLecture, type Lecture, readLecture } from '../storage/lecture';
import { fileText, LEVELS, type SharedView } from '../storage/link';
import { currentPlace, setAddress } from './address';
import { savedProblems, saveNow, useSaving } from './autosave';
import { keptTexts } from './kept';
import { loadLateParts, packing } from './late-parts';
import { type AppState, chooseTool, editor, MODES, type Mode, showProblem, update, useApp } from './store';

/** Whatever was open is saved already, and what is opened gets a place of its own once it is changed. */
function open(file: ProblemFile, address: string, view?: SharedView, tool?: string): void {
  editor.cancel();
  if (useSaving.getState().saved) saveNow();
  useSaving.setState({ slot: undefined, saved: file });
  showProblem(file, view, tool);
  update({ talk: undefined, ...(useApp.getState().mode === 'practise' && { exercise: { of: 'own' } }) });
  setAddress(address);
}

/** Opens one problem of a lecture. The address keeps the place of the problem that was open before it. */
export function openSlide(lecture: Lecture, slide: number, step = -1): void {
  const problem = lecture.problems[slide];
  if (!problem) return;
  open(problem.file, currentPlace(), problem.view);
  update({ mode: 'present', talk: { lecture, slide }, step });
  setAddress();
}

function openLecture(lecture: Lecture, slide = 0): void {
  if (lecture.problems.length === 0) refuse('The lecture has no problems in it.');
  openSlide(lecture, Math.max(0, Math.min(slide, lecture.problems.length - 1)));
}

export function setMode(mode: Mode, exercise?: AppState['exercise']): void {
  const { talk } = useApp.getState();
  chooseTool('select');
  editor.set({ selection: [] });
  if (talk) openPlace(new URLSearchParams(currentPlace()), true);
  update({
    mode,
    exercise,
    talk: undefined,
    step: mode === 'present' ? -1 : Number.POSITIVE_INFINITY,
    stepBegan: undefined,
    revealed: false,
    playing: false,
    hovered: undefined,
  });
  setAddress();
  scrollTo(0, 0);
}

/** Takes up the instruments with the answer hidden, or puts them down. */
export function setByHand(byHand: boolean): void {
  update({ byHand, maximised: undefined, trial: undefined });
  setMode('build');
}

function complain(title: string, error: unknown): void {
  const lines = error instanceof ProblemError ? error.faults.map(({ text }) => text) : [String(error)];
  update({ dialog: undefined, notice: { title, lines } });
}

/** All but the first example are loaded when one is first asked for. */
let examples: typeof import('../examples') | undefined;

export async function openExample(id: string): Promise<void> {
  await loadLateParts();
  examples ??= await import('../examples');
  open(examples.exampleFile(id), `example=${id}`);
}
export const openBlank = (): void => open(blankFile(), 'new', {}, 'force');

export function openSaved(id: string): boolean {
  const saved = savedProblems.get(id);
  if (!saved?.file) return false;
  open(saved.file, `problem=${id}`);
  useSaving.setState({ slot: saved });
  return true;
}

const wholeNumber = (text: string | null): number | undefined =>
  text && /^\d{1,9}$/.test(text) ? Number(text) : undefined;

/** Returns false if the address names nothing, or nothing that can be opened. */
function tryAddress(address: URLSearchParams): boolean {
  const [example, problem, packed] = ['example', 'problem', 'p'].map((key) => address.get(key));
  const lecture = address.get('lecture');
  if (lecture && packing) openLecture(packing.unpackLecture(lecture), (wholeNumber(address.get('slide')) ?? 1) - 1);
  else if (packed && packing) {
    const { file, view } = packing.unpackProblem(packed);
    open(file, `p=${packed}`, view);
  } else if (example && examples?.hasExample(example)) open(examples.exampleFile(example), `example=${example}`);
  else if (address.has('new')) openBlank();
  else if (problem && !openSaved(problem))
    refuse('That problem is kept in another browser, or has been deleted. To send a problem to someone, use Share.');
  else return Boolean(problem);
  return true;
}

/** With `orLatest`, an address that opens nothing falls back on the last problem worked on, or the first example. */
function openPlace(address: URLSearchParams, orLatest: boolean): void {
  let failure: unknown;
  try {
    if (tryAddress(address)) return;
  } catch (error) {
    failure = error;
  }
  if (orLatest && !savedProblems.list().some(({ id }) => openSaved(id))) open(checkFile(firstExample), '');
  if (failure) complain('The link could not be opened', failure);
}

function modeIn(address: URLSearchParams): Pick<AppState, 'mode' | 'exercise' | 'level'> {
  const [id, packed, seed] = [address.get('exercise'), address.get('set'), wholeNumber(address.get('seed'))];
  const [number, level] = [wholeNumber(address.get('number')), LEVELS.find((each) => each === address.get('level'))];
  if (packed) return { mode: 'practise', exercise: { of: 'set', packed, index: number ? number - 1 : undefined } };
  if (id) return { mode: 'practise', level, exercise: { of: 'course', id, seed: seed ?? 1 } };
  if (address.has('course')) return { mode: 'practise', exercise: undefined };
  const named = MODES.find((each) => each === address.get('mode'));
  const mode = address.has('embed') && named !== 'practise' ? 'present' : (named ?? 'build');
  return { mode, level, exercise: { of: 'own', seed } };
}

export async function openFromAddress(orLatest = false): Promise<void> {
  const address = new URLSearchParams(location.hash.slice(1));
  // An embedded view stores nothing, so it opens no database.
  if (!address.has('embed') || address.has('problem')) await keptTexts.open();
  if (address.size > 0 || !savedProblems.isEmpty) await loadLateParts();
  if (address.has('example')) examples ??= await import('../examples');
  const [embedded, step] = [address.has('embed'), wholeNumber(address.get('step'))];
  if (useApp.getState().talk) setMode('build');
  update({ embedded, dialog: undefined });
  openPlace(address, orLatest);
  if (!useApp.getState().talk) update(modeIn(address));
  if (address.has('hand')) update({ byHand: address.get('hand') === 'on' });
  if (step !== undefined) update({ step: step - 1 });
  else if (embedded) update({ step: Number.POSITIVE_INFINITY, revealed: true });
  else if (useApp.getState().mode === 'present') update({ step: -1 });
  setAddress();
}

/** Opens a link to any copy of Varignon in this one. Returns whether the text held such a link. */
export function openLink(text: string): boolean {
  const fragment = fragmentIn(text);
  if (!fragment) return false;
  history.pushState(null, '', `#${fragment}`);
  openFromAddress();
  return true;
}

/** Web pages are students' marked work. Of anything else, the first is opened. */
export function openFiles(files: Iterable<File> = []): void {
  const all = [...files];
  const { handedIn, embedded } = useApp.getState();
  if (embedded) return;
  if (handedIn || all.some(({ name }) => /\.html?$/i.test(name)))
    update({ handedIn: [...(handedIn ?? []), ...all], dialog: undefined });
  else openFile(all[0]);
}

/** A file that cannot be read leaves the open problem as it is. */
export async function openFile(file: File | undefined): Promise<void> {
  if (!file) return;
  if (/^image\/|^application\/pdf$/.test(file.type)) return update({ incoming: { file }, dialog: undefined });
  try {
    // It may be far larger than a problem, so it is known by how it begins.
    if ((await file.slice(0, 100).text()).replaceAll('\0', '').includes('"varignonWork"'))
      return await (await import('./all-work')).restoreAllWork(file);
    if (file.size > CAPS.fileBytes) refuse(TOO_LARGE);
    const [{ decodeText, parseJson }] = await Promise.all([import('../file/json'), loadLateParts()]);
    const data = parseJson(decodeText(new Uint8Array(await file.arrayBuffer())));
    if (isLecture(data)) return openLecture(readLecture(data));
    open(validated(checkFile(data)), '');
    useSaving.setState({ saved: undefined });
    saveNow();
  } catch (error) {
    complain(`${file.name} could not be opened`, error);
  }
}

export const titleOf = ({ title }: ProblemFile): string => title || 'Untitled problem';

export const fileNameOf = (title = ''): string =>
  title
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '')
    .toLowerCase()
    .slice(0, 60) || 'problem';

export function download(name: string, content: BlobPart, type: string): void {
  const url = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

/** The open problem, with its givens shown or not as they are on the screen. */
function asShown(): ProblemFile {
  const [{ file }, { givens }] = [editor.state, useApp.getState()];
  return givens === (file.view?.givens ?? true)
    ? file
    : { ...file, view: { ...file.view, givens: givens ? undefined : false } };
}

export function saveFile(file = asShown()): void {
  download(`${fileNameOf(file.title)}.json`, fileText(file), 'application/json');
}
