import { keyToJoin } from '../merging';
import { quietly } from '../quietly';
import type { Texts } from '../records';
import { Database, type Entry } from './database';
import {
  dropJournal,
  dropPlain,
  isRecordKey,
  localRecordKeys,
  readJournal,
  readPlain,
  recordKeyOf,
  writeJournal,
  writePlain,
} from './local';
import { PictureTable } from './picture-table';

export type Trouble = 'full' | 'blocked';

const troubleOf = (error: unknown): Trouble =>
  error instanceof Error && /quota/i.test(error.name) ? 'full' : 'blocked';

/** A browser frees the room of a deleted picture in its own time. */
const RETRY_MS = 3000;

interface Listener {
  /** After each try to store: why some record is in memory alone, if one is. */
  onStored: (trouble: Trouble | undefined) => void;
  /** Another tab has changed a record. */
  onTheirs: (key: string) => void;
}

/** All that the browser keeps for the user. It is read from memory, and a change is in the journal before `set` returns. */
export class KeptTexts implements Texts {
  /** Until it is opened, nothing is stored. */
  place: 'memory' | 'database' | 'local' = 'memory';
  private readonly pictures = new PictureTable();
  private readonly database = new Database(this.pictures);
  private readonly entries = new Map<string, Entry>();
  /** The keys that the database has yet to take. */
  private readonly waiting = new Set<string>();
  /** Those of them that the journal would not take, and why. */
  private readonly unsaved = new Map<string, Trouble>();
  /** The plain record that each of these came from, to be removed when its copy has been read back. */
  private readonly moving = new Map<string, { key: string; text: string }>();
  private queue = Promise.resolve();
  private opened?: Promise<void>;
  private retry?: ReturnType<typeof setTimeout>;
  private channel?: BroadcastChannel;

  constructor(private readonly listener: Listener) {}

  get hasUnsaved(): boolean {
    return this.unsaved.size > 0;
  }

  keys(): string[] {
    return [...this.entries].flatMap(([key, { text }]) => (text ? key : []));
  }

  get(key: string): string | undefined {
    return this.pictures.putBack(this.entries.get(key)?.text ?? '') || undefined;
  }

  set(key: string, text: string): void {
    // Later than the last, even if the clock has been put back.
    const at = Math.max(Date.now(), (this.entries.get(key)?.at ?? 0) + 1);
    const entry = { at, text: this.pictures.takeOut(text) };
    this.entries.set(key, entry);
    if (this.place === 'memory') return;
    if (!text) this.finishMoving(key);
    this.waiting.add(key);
    this.writeLocally(key, entry);
    this.inTurn(() => this.flush());
  }

  remove(key: string): void {
    this.set(key, '');
  }

  /** Resolves when the records can be read. It never rejects. */
  open(): Promise<void> {
    if (!this.opened) {
      this.channel = quietly(() => new BroadcastChannel('varignon'));
      this.channel?.addEventListener('message', ({ data }) => this.inTurn(() => this.follow(String(data))));
      addEventListener('storage', ({ key }) => this.inTurn(() => this.follow(recordKeyOf(key ?? ''))));
    }
    this.opened ??= this.inTurn(() => this.load());
    return this.opened;
  }

  private inTurn(job: () => Promise<void>): Promise<void> {
    this.queue = this.queue.then(job).catch(reportError);
    return this.queue;
  }

  private async load(): Promise<void> {
    // In this order a record is not missed while another tab moves it from the one to the other.
    const local = localRecordKeys().map((key) => ({ key, plain: readPlain(key), noted: readJournal(key) }));
    const stored = await this.database.read().catch(() => undefined);
    this.place = stored ? 'database' : 'local';
    for (const [key, entry] of stored ?? []) this.entries.set(key, entry);
    for (const { key, noted } of local) {
      if (!noted) continue;
      if (stored) await this.database.loadPicturesOf(noted);
      this.adopt(key, noted);
      if (stored) this.waiting.add(key);
    }
    for (const { key, plain } of local) {
      if (plain && stored) this.startMoving(key, plain);
      else if (plain) this.adopt(key, { at: 0, text: plain });
    }
    if (this.waiting.size) this.inTurn(() => this.flush());
  }

  /** Returns whether it is news. */
  private adopt(key: string, { at, text }: Entry): boolean {
    const isLater = at > (this.entries.get(key)?.at ?? -1);
    if (isLater) this.entries.set(key, { at, text: this.pictures.takeOut(text) });
    return isLater;
  }

  private startMoving(key: string, text: string): void {
    const joined = keyToJoin(this, key, text);
    if (joined) this.adopt(joined, { at: (this.entries.get(joined)?.at ?? -1) + 1, text });
    this.moving.set(joined ?? key, { key, text });
    this.waiting.add(joined ?? key);
  }

  private finishMoving(key: string): void {
    const source = this.moving.get(key);
    // A tab of an older release may have written there since.
    if (source && readPlain(source.key) === source.text) dropPlain(source.key);
    this.moving.delete(key);
  }

  private writeLocally(key: string, { at, text }: Entry): void {
    try {
      if (this.place === 'local') {
        writePlain(key, { at, text: this.pictures.putBack(text) });
        this.waiting.delete(key);
      } else writeJournal(key, { at, text: this.pictures.putBack(text, this.database.held) });
      this.unsaved.delete(key);
    } catch (error) {
      if (text) this.unsaved.set(key, troubleOf(error));
      else this.unsaved.delete(key);
    }
  }

  /** Tries all that waits, so that room made by a deletion is used at once. */
  private async flush(): Promise<void> {
    const failed: string[] = [];
    const deletionsFirst = (key: string): number => Number(Boolean(this.entries.get(key)?.text));
    for (const key of [...this.waiting].sort((a, b) => deletionsFirst(a) - deletionsFirst(b))) {
      const entry = this.entries.get(key);
      if (!entry || (this.place === 'database' && (await this.settle(key, entry)))) continue;
      if (this.unsaved.has(key) && this.entries.get(key) === entry) this.writeLocally(key, entry);
      failed.push(key);
    }
    const trouble = failed.map((key) => this.unsaved.get(key)).find(Boolean);
    this.listener.onStored(trouble);
    clearTimeout(this.retry);
    if (trouble) this.retry = setTimeout(() => this.inTurn(() => this.flush()), RETRY_MS);
  }

  /** Returns whether the database has it. */
  private async settle(key: string, entry: Entry): Promise<boolean> {
    try {
      await this.database.write(key, entry);
    } catch {
      return false;
    }
    dropJournal(key, entry.at);
    this.finishMoving(key);
    if (this.entries.get(key) === entry) for (const each of [this.waiting, this.unsaved]) each.delete(key);
    this.channel?.postMessage(key);
    return true;
  }

  private async follow(key: string): Promise<void> {
    if (!isRecordKey(key) || this.waiting.has(key)) return;
    const [known, noted] = [this.entries.get(key), readJournal(key)];
    const gone = { at: (known?.at ?? 0) + 1, text: '' };
    let theirs = noted;
    if (this.place === 'local') theirs ??= { ...gone, text: readPlain(key) ?? '' };
    else if (noted) await this.database.loadPicturesOf(noted);
    else
      theirs = await this.database.read(key).then(
        (found) => found.get(key) ?? gone,
        () => undefined,
      );
    if (!theirs || this.entries.get(key) !== known || theirs.text === (known?.text ?? '')) return;
    if (this.adopt(key, theirs)) this.listener.onTheirs(key);
  }
}
