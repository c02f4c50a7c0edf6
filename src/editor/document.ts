import { createStore, type StoreApi } from 'zustand/vanilla';
import { validated } from '../check/printed';
import type { InWorld, WorldVec } from '../figure/camera';
import type { DiagramKind } from '../figure/diagram';
import { type Part, samePart } from '../figure/picture';
import { ProblemError } from '../problem/errors';
import type { ProblemFile } from '../problem/schema';
import type { Bend } from '../sketch/cords';
import { allParts } from '../sketch/names';
import type { Snap } from '../sketch/snap';
import type { Entry } from '../sketch/tool';
import { type Clipping, copy, paste } from './clipboard';
import { cordEdits } from './cord-edits';
import { withQuestionKept } from './edits/question';
import { idsOfKind, remove } from './edits/remove';
import { rename } from './edits/rename';
import { withSwingsKept } from './edits/swing';
import { faultWords } from './fault-words';
import { cancelled, committed, type History, previewed, redone, startHistory, undone } from './history';

/** A use of a drawing tool. Once `done`, typing still amends what it made. */
export interface ToolUse {
  diagram: DiagramKind;
  /** The file that it draws on. */
  file: ProblemFile;
  /** The file as it was, if `file` has a number for an unknown place. */
  asked?: ProblemFile;
  points: WorldVec[];
  slack: number;
  selection: readonly Part[];
  bends?: Bend[];
  free?: boolean;
  done: boolean;
}

export interface EditorState extends History {
  selection: readonly Part[];
  tool: string;
  use?: ToolUse;
  entry: Entry;
  /** Where the next point would go. */
  cursor?: Snap<InWorld> & { diagram: DiagramKind };
  marquee?: [WorldVec, WorldVec];
  /** Why the last thing tried could not be done. */
  refusal?: string;
  /** Something has been drawn or moved by hand, so the view should stay where the user has it. */
  handmade: boolean;
  /** How long each unknown side was drawn, until the polygon closes. */
  sketched: Readonly<Record<string, number>>;
}

const IDLE = { use: undefined, entry: {}, marquee: undefined, refusal: undefined } as const;

/** The open problem, its selection and its undo steps. Every change goes through here, and none can spoil the file. */
export class EditorDocument {
  readonly store: StoreApi<EditorState>;

  constructor(file: ProblemFile) {
    this.store = createStore<EditorState>(() => ({
      ...startHistory(file),
      ...IDLE,
      selection: [],
      tool: 'select',
      handmade: false,
      sketched: {},
    }));
  }

  get state(): EditorState {
    return this.store.getState();
  }

  set(change: Partial<EditorState>): void {
    const { file, selection } = { ...this.state, ...change };
    const parts = selection.length ? allParts(file) : [];
    const alive = selection.filter((part) => parts.some((other) => samePart(part, other)));
    this.store.setState({ ...change, selection: alive.length === selection.length ? selection : alive });
  }

  open(file: ProblemFile, tool: string = 'select'): void {
    this.set({ ...startHistory(file), ...IDLE, selection: [], tool, cursor: undefined, handmade: false, sketched: {} });
  }

  /** Shows a change as part of the gesture under way. `change` is given the file as the gesture found it. With `loose`, nothing that hangs on a cord follows. */
  preview(change: (base: ProblemFile) => ProblemFile, loose = false): string | undefined {
    try {
      const base = this.state.base ?? this.state.file;
      const changed = withSwingsKept(base, withQuestionKept(base, change(base)));
      this.set(
        previewed(this.state, validated((!loose && cordEdits(changed)?.withCordsKept(base, changed)) || changed)),
      );
      return undefined;
    } catch (error) {
      if (error instanceof ProblemError) return error.faults.map(faultWords)[0];
      throw error;
    }
  }

  commit(): void {
    this.set(committed(this.state));
  }

  cancel(): void {
    this.set({ ...cancelled(this.state), ...IDLE });
  }

  /** Makes a change as one undo step, or leaves the file as it is and returns the reason. */
  apply(change: (file: ProblemFile) => ProblemFile, loose = false): string | undefined {
    this.cancel();
    const refusal = this.preview(change, loose);
    this.commit();
    return refusal;
  }

  undo(): void {
    this.set({ ...undone(this.state), ...IDLE });
  }

  redo(): void {
    this.set({ ...redone(this.state), ...IDLE });
  }

  chooseTool(tool: string): void {
    this.cancel();
    this.set({ tool, cursor: tool === 'select' ? undefined : this.state.cursor });
  }

  /** With `extend`, the part joins the selection, or leaves it if it was in it. */
  select(part: Part | undefined, extend = false): void {
    const kept = extend ? this.state.selection.filter((other) => !samePart(other, part)) : [];
    const leaves = extend && kept.length < this.state.selection.length;
    this.set({ selection: part && !leaves ? [...kept, part] : kept, refusal: undefined });
  }

  rename(part: Part, id: string): string | undefined {
    // A strand goes by the name of its cord.
    const [own = '', ...rest] = part.kind === 'force' ? part.id.split('.') : [part.id];
    const refusal = this.apply((file) => rename(file, { ...part, id: own }, id));
    if (!refusal) this.select({ ...part, id: [id, ...rest].join('.') });
    return refusal;
  }

  removeSelection(): void {
    const { selection } = this.state;
    this.set({ refusal: this.apply((file) => remove(file, selection)) });
  }

  copySelection(): Clipping | undefined {
    const { file, selection } = this.state;
    return selection.length ? copy(file, selection) : undefined;
  }

  paste(clipping: Clipping | undefined): void {
    if (!clipping) return;
    const [target] = idsOfKind(this.state.selection, 'body');
    let selection = this.state.selection;
    const refusal = this.apply((file) => {
      const pasted = paste(file, clipping, target);
      selection = pasted.parts;
      return pasted.file;
    });
    this.set(refusal ? { refusal } : { selection });
  }
}
