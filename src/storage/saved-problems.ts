import * as z from 'zod/mini';
import { validated } from '../check/printed';
import { checkFile } from '../file/read';
import { attempt } from '../problem/errors';
import type { ProblemFile } from '../problem/schema';

export const PROBLEM_PREFIX = 'varignon.problem.';

const recordSchema = z.object({ savedAt: z.number(), revision: z.string(), file: z.unknown() });

export interface SavedProblem {
  id: string;
  savedAt: number;
  revision: string;
  /** Missing if the record cannot be read. It is then left as it is, and `text` can still be saved. */
  file?: ProblemFile;
  text: string;
}

export interface Receipt {
  id: string;
  revision: string;
  /** Another tab had changed the problem meanwhile, so this version was kept as a copy. */
  forked: boolean;
  trouble?: 'full' | 'blocked';
}

const randomId = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(6)), (byte) => byte.toString(16).padStart(2, '0')).join('');

/** "My problems": one storage key each, so that two tabs never write over each other's list. */
export class SavedProblems {
  /** What storage refused. It lasts as long as the page does. */
  private readonly unsaved = new Map<string, string>();

  /** Merely reaching for localStorage throws where it is blocked. */
  constructor(private readonly storage: () => Storage) {}

  private quietly<T>(use: (storage: Storage) => T): T | undefined {
    try {
      return use(this.storage());
    } catch {
      return undefined;
    }
  }

  get hasUnsaved(): boolean {
    return this.unsaved.size > 0;
  }

  get(id: string): SavedProblem | undefined {
    const text = this.unsaved.get(id) ?? this.quietly((storage) => storage.getItem(PROBLEM_PREFIX + id));
    if (!text) return undefined;
    let record: z.infer<typeof recordSchema> | undefined;
    try {
      record = recordSchema.parse(JSON.parse(text));
    } catch {
      return { id, savedAt: 0, revision: '', text };
    }
    const { file } = record;
    return { id, ...record, text: JSON.stringify(file), file: attempt(() => validated(checkFile(file))) };
  }

  list(): SavedProblem[] {
    const keys =
      this.quietly((storage) => Array.from({ length: storage.length }, (_, i) => storage.key(i) ?? '')) ?? [];
    const ids = new Set([
      ...keys.filter((key) => key.startsWith(PROBLEM_PREFIX)).map((key) => key.slice(PROBLEM_PREFIX.length)),
      ...this.unsaved.keys(),
    ]);
    return [...ids].flatMap((id) => this.get(id) ?? []).sort((a, b) => b.savedAt - a.savedAt);
  }

  /** Saves over `previous`, unless it has changed since it was read. */
  put(file: ProblemFile, previous?: { id: string; revision: string }): Receipt {
    const stored = previous && this.get(previous.id);
    const forked = stored !== undefined && stored.revision !== previous?.revision;
    const [id, revision] = [previous && !forked ? previous.id : randomId(), randomId()];
    const text = JSON.stringify({ savedAt: Date.now(), revision, file });
    try {
      this.storage().setItem(PROBLEM_PREFIX + id, text);
      this.unsaved.delete(id);
      return { id, revision, forked };
    } catch (error) {
      this.unsaved.set(id, text);
      return {
        id,
        revision,
        forked,
        trouble: error instanceof Error && /quota/i.test(error.name) ? 'full' : 'blocked',
      };
    }
  }

  remove(id: string): void {
    this.unsaved.delete(id);
    this.quietly((storage) => storage.removeItem(PROBLEM_PREFIX + id));
  }
}
