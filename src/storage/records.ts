import type * as z from 'zod/mini';

/** Small records in the browser's storage, a key each so that two tabs never overwrite each other's. */
export class StoredRecords<T> {
  /** What storage would not take lasts for this visit. */
  private readonly unsaved = new Map<string, T>();

  constructor(
    private readonly storage: () => Storage,
    private readonly prefix: string,
    private readonly schema: z.ZodMiniType<T>,
  ) {}

  get(id: string): T | undefined {
    try {
      return this.unsaved.get(id) ?? this.schema.parse(JSON.parse(this.storage().getItem(this.prefix + id) ?? ''));
    } catch {
      return undefined;
    }
  }

  /** Returns whether it was stored. */
  put(id: string, value: T): boolean {
    try {
      this.storage().setItem(this.prefix + id, JSON.stringify(value));
      this.unsaved.delete(id);
      return true;
    } catch {
      this.unsaved.set(id, value);
      return false;
    }
  }

  remove(id: string): void {
    this.unsaved.delete(id);
    if (this.stored().includes(id)) this.storage().removeItem(this.prefix + id);
  }

  private stored(): string[] {
    try {
      const keys = Array.from({ length: this.storage().length }, (_, i) => this.storage().key(i) ?? '');
      return keys.filter((key) => key.startsWith(this.prefix)).map((key) => key.slice(this.prefix.length));
    } catch {
      return [];
    }
  }

  ids(): string[] {
    return [...new Set([...this.stored(), ...this.unsaved.keys()])].sort();
  }
}
