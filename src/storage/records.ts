import type * as z from 'zod/mini';
import { quietly } from './quietly';

export type Trouble = 'full' | 'blocked';

/** Records in the browser's storage, a key each so that two tabs never overwrite each other's. */
export class StoredRecords<T> {
  /** What storage would not take lasts for this visit. */
  private readonly unsaved = new Map<string, T>();

  constructor(
    private readonly storage: () => Storage,
    private readonly prefix: string,
    private readonly schema: z.ZodMiniType<T>,
  ) {}

  get hasUnsaved(): boolean {
    return this.unsaved.size > 0;
  }

  /** The record as JSON, whether or not it fits the schema. */
  text(id: string): string | null | undefined {
    const unsaved = this.unsaved.get(id);
    return unsaved ? JSON.stringify(unsaved) : quietly(() => this.storage().getItem(this.prefix + id));
  }

  get(id: string): T | undefined {
    return this.unsaved.get(id) ?? quietly(() => this.schema.parse(JSON.parse(this.text(id) ?? '')));
  }

  /** Returns why it was not stored, if it was not. */
  put(id: string, value: T): Trouble | undefined {
    try {
      this.storage().setItem(this.prefix + id, JSON.stringify(value));
      this.unsaved.delete(id);
    } catch (error) {
      this.unsaved.set(id, value);
      return error instanceof Error && /quota/i.test(error.name) ? 'full' : 'blocked';
    }
  }

  remove(id: string): void {
    this.unsaved.delete(id);
    quietly(() => this.storage().removeItem(this.prefix + id));
  }

  ids(): string[] {
    const keys = quietly(() => Array.from({ length: this.storage().length }, (_, i) => this.storage().key(i))) ?? [];
    const stored = keys.flatMap((key) => (key?.startsWith(this.prefix) ? key.slice(this.prefix.length) : []));
    return [...new Set([...stored, ...this.unsaved.keys()])].sort();
  }
}
