import * as z from 'zod/mini';
import type { ProblemFile } from '../problem/schema';
import { type Level, withoutAnswers } from '../storage/link';
import { StoredRecords, type Texts } from '../storage/records';
import { type Attempt, attemptSchema } from './attempt';
import { hashOf } from './random';

const standing = z.object({ best: z.number(), finished: z.int(), seed: z.int() });
const kept = z.object({ attempt: attemptSchema, at: z.number() });
type Standing = z.infer<typeof standing>;

const KEPT_ATTEMPTS = 400;

/** Names an attempt by its problem, so that it is found again from any link. Attempts with cards have the bare name. */
export const fingerprint = (file: ProblemFile, reverse: boolean, level: Level): string =>
  hashOf(JSON.stringify([withoutAnswers(file), reverse])).toString(36) + (level === 'cards' ? '' : `-${level}`);

/** How far the student has come with each exercise, and their latest attempts. */
export class Progress {
  private readonly standings: StoredRecords<Standing>;
  private readonly attempts: StoredRecords<z.infer<typeof kept>>;

  constructor(texts: Texts) {
    this.standings = new StoredRecords(texts, 'varignon.exercise.', standing);
    this.attempts = new StoredRecords(texts, 'varignon.attempt.', kept);
  }

  standing(exercise: string): Standing | undefined {
    return this.standings.get(exercise);
  }

  /** Notes the variant in hand, and with `score` that it is finished. */
  note(exercise: string, seed: number, score?: number): void {
    const { best = 0, finished = 0 } = this.standing(exercise) ?? {};
    this.standings.put(exercise, {
      seed,
      best: Math.max(best, score ?? 0),
      finished: finished + Number(score !== undefined),
    });
  }

  attempt(key: string): Attempt {
    return this.attempts.get(key)?.attempt ?? {};
  }

  keep(key: string, attempt: Attempt): void {
    const ids = this.attempts.ids();
    const age = (id: string): number => this.attempts.get(id)?.at ?? 0;
    if (!ids.includes(key))
      for (const id of ids.sort((a, b) => age(b) - age(a)).slice(KEPT_ATTEMPTS - 1)) this.attempts.remove(id);
    this.attempts.put(key, { attempt, at: Date.now() });
  }
}
