import type * as z from 'zod/mini';
import { quietly } from './quietly';

/** Where records are kept, as JSON by key. */
export interface Texts {
  keys(): string[];
  get(key: string): string | undefined;
  set(key: string, text: string): void;
  remove(key: string): void;
}

/** Records of one kind, a key each so that two tabs never overwrite each other's. */
export class StoredRecords<T> {
  constructor(
    private readonly texts: Texts,
    private readonly prefix: string,
    private readonly schema: z.ZodMiniType<T>,
  ) {}

  /** The record as JSON, whether or not it fits the schema. */
  text(id: string): string | undefined {
    return this.texts.get(this.prefix + id);
  }

  get(id: string): T | undefined {
    return quietly(() => this.schema.parse(JSON.parse(this.text(id) ?? '')));
  }

  put(id: string, value: T): void {
    this.texts.set(this.prefix + id, JSON.stringify(value));
  }

  remove(id: string): void {
    this.texts.remove(this.prefix + id);
  }

  ids(): string[] {
    return this.texts
      .keys()
      .flatMap((key) => (key.startsWith(this.prefix) ? key.slice(this.prefix.length) : []))
      .sort();
  }
}
