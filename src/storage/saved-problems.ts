import * as z from 'zod/mini';
import { validated } from '../check/printed';
import { checkFile } from '../file/read';
import { attempt } from '../problem/errors';
import type { ProblemFile } from '../problem/schema';
import { quietly } from './quietly';
import { randomId } from './random-id';
import { StoredRecords, type Texts } from './records';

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

interface Receipt {
  id: string;
  revision: string;
  /** Another tab had changed the problem meanwhile, so this version was kept as a copy. */
  forked: boolean;
}

/** "My problems". */
export class SavedProblems {
  private readonly records: StoredRecords<z.infer<typeof recordSchema>>;

  constructor(texts: Texts) {
    this.records = new StoredRecords(texts, PROBLEM_PREFIX, recordSchema);
  }

  /** Reads no problem, and so needs none of the parts that load late. */
  get isEmpty(): boolean {
    return this.records.ids().length === 0;
  }

  get(id: string): SavedProblem | undefined {
    const text = this.records.text(id);
    if (!text) return undefined;
    const record = quietly(() => recordSchema.parse(JSON.parse(text)));
    if (!record) return { id, savedAt: 0, revision: '', text };
    const { file } = record;
    return { id, ...record, text: JSON.stringify(file), file: attempt(() => validated(checkFile(file))) };
  }

  list(): SavedProblem[] {
    const problems = this.records.ids().flatMap((id) => this.get(id) ?? []);
    return problems.sort((a, b) => b.savedAt - a.savedAt);
  }

  /** Saves over `previous`, unless it has changed since it was read. */
  put(file: ProblemFile, previous?: { id: string; revision: string }): Receipt {
    const stored = previous && this.get(previous.id);
    const forked = stored !== undefined && stored.revision !== previous?.revision;
    const [id, revision] = [previous && !forked ? previous.id : randomId(), randomId()];
    this.records.put(id, { savedAt: Date.now(), revision, file });
    return { id, revision, forked };
  }

  remove(id: string): void {
    this.records.remove(id);
  }
}
