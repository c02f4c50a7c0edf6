import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import { addressOf, blobOf, type PictureTable, picturesIn } from './picture-table';

/** One version of a record. Of two, that with the greater `at` stands. An empty text is a deletion. */
export interface Entry {
  at: number;
  text: string;
}

interface Stores extends DBSchema {
  records: { key: string; value: Entry };
  pictures: { key: string; value: Blob };
}

/** Safari has been known never to answer a request to open. */
const PATIENCE_MS = 10_000;

/** The records in IndexedDB, with their pictures beside them as blobs. Every call rejects where that is blocked. */
export class Database {
  /** The pictures that are known to be stored. */
  readonly held = new Set<string>();
  private connection?: Promise<IDBPDatabase<Stores>>;

  constructor(private readonly pictures: PictureTable) {}

  private connect(): Promise<IDBPDatabase<Stores>> {
    this.connection ??= new Promise((resolve, reject) => {
      setTimeout(reject, PATIENCE_MS, new Error('IndexedDB does not answer.'));
      openDB<Stores>('varignon', 1, {
        upgrade(database) {
          database.createObjectStore('records');
          database.createObjectStore('pictures');
        },
        // A later release in another tab cannot upgrade while this one holds on.
        blocking: () => this.disconnect(),
        terminated: () => this.disconnect(),
      }).then(resolve, reject);
    });
    return this.connection;
  }

  private disconnect(): void {
    this.connection?.then((database) => database.close()).catch(() => undefined);
    this.connection = undefined;
  }

  private async storedPicture(id: string): Promise<string | undefined> {
    const blob = await (await this.connect()).get('pictures', id);
    return blob && addressOf(blob);
  }

  /** One picture that cannot be read must not cost the other records. */
  async loadPicturesOf({ text }: Entry): Promise<void> {
    for (const id of picturesIn(text).filter((each) => !this.pictures.get(each))) {
      const address = await this.storedPicture(id).catch(() => undefined);
      if (address) this.held.add(this.pictures.add(id, address));
    }
  }

  /** All the records, or the one under `key`. */
  async read(key?: string): Promise<Map<string, Entry>> {
    const { store, done } = (await this.connect()).transaction('records');
    const [keys, entries] = await Promise.all([store.getAllKeys(key), store.getAll(key), done]);
    await Promise.all(entries.map((entry) => this.loadPicturesOf(entry)));
    return new Map(entries.map((entry, i) => [String(keys[i]), entry]));
  }

  /** Resolves once the entry, or a later one, has been read back. A record and its pictures go in whole or not at all. */
  async write(key: string, entry: Entry): Promise<void> {
    try {
      const database = await this.connect();
      const added = await this.commit(database, key, entry);
      const back = await database.get('records', key);
      if (back && back.at > entry.at) return;
      let isSame = (back?.text ?? '') === entry.text;
      for (const id of added) isSame &&= (await this.storedPicture(id)) === this.pictures.get(id);
      if (!isSame) throw new Error('What was read back is not what was written.');
      for (const id of picturesIn(entry.text)) this.held.add(id);
    } catch (error) {
      // The connection may be what failed, as after Safari has been in the background.
      this.disconnect();
      throw error;
    }
  }

  /** Returns the pictures that it added. */
  private async commit(database: IDBPDatabase<Stores>, key: string, entry: Entry): Promise<string[]> {
    const transaction = database.transaction(['records', 'pictures'], 'readwrite', { durability: 'strict' });
    const [records, blobs] = [transaction.objectStore('records'), transaction.objectStore('pictures')];
    const [used, added] = [picturesIn(entry.text), [] as string[]];
    const change = async (): Promise<void> => {
      const before = await records.get(key);
      if (before && before.at > entry.at) return;
      for (const id of used) {
        const address = this.pictures.get(id);
        if (!address || (this.held.has(id) && (await blobs.getKey(id)))) continue;
        await blobs.put(blobOf(address), id);
        added.push(id);
      }
      await (entry.text ? records.put(entry, key) : records.delete(key));
      const dropped = picturesIn(before?.text ?? '').filter((id) => !used.includes(id));
      const others = dropped.length ? (await records.getAll()).flatMap(({ text }) => picturesIn(text)) : [];
      for (const id of dropped.filter((each) => !others.includes(each))) {
        this.held.delete(id);
        await blobs.delete(id);
      }
    };
    // A full disk shows only as the transaction's abort, so that error comes first.
    const [changed] = await Promise.allSettled([change(), transaction.done]);
    if (transaction.error) throw transaction.error;
    if (changed.status === 'rejected') throw changed.reason;
    await transaction.done;
    return added;
  }
}
