// IndexedDB holds what is large and changes once a run: each attempt's state and history.
import { type IDBPDatabase, openDB } from 'idb';
import { NewerFormatError } from '../../common/stored';
import type { AttemptRecord } from './format';

const [NAME, VERSION] = ['tdd-kata', 1];

export class Database {
  private constructor(private readonly db: IDBPDatabase) {}

  static async open(): Promise<Database> {
    const db: IDBPDatabase = await openDB(NAME, VERSION, {
      upgrade(created) {
        created.createObjectStore('attempts', { keyPath: ['shelf', 'number'] });
        created.createObjectStore('objects', { keyPath: ['shelf', 'number', 'id'] });
      },
      // A newer book in another tab may have to migrate it.
      blocking: () => db.close(),
    }).catch((error: DOMException) => {
      if (error.name !== 'VersionError') throw error;
      throw new NewerFormatError('a newer book has stored work in this browser.', 'Open that one.');
    });
    return new Database(db);
  }

  /** As they were stored, and so not yet checked. */
  records(kataName: string): Promise<unknown[]> {
    return this.db.getAll('attempts', startingWith(kataName));
  }

  async objects({ shelf, number }: AttemptRecord): Promise<Map<string, Uint8Array>> {
    const rows = await this.db.getAll('objects', startingWith(shelf, number));
    return new Map(rows.map(({ id, bytes }) => [id, bytes]));
  }

  /** All of it is stored, or none. */
  async write(record: AttemptRecord, objects: [string, Uint8Array][]): Promise<void> {
    const { shelf, number } = record;
    const transaction = this.db.transaction(['attempts', 'objects'], 'readwrite');
    const writes = [
      ...objects.map(([id, bytes]) =>
        transaction.objectStore('objects').put({ shelf, number, id, bytes }),
      ),
      transaction.objectStore('attempts').put(record),
    ];
    transaction.commit();
    await Promise.all([transaction.done, ...writes]);
  }

  close(): void {
    this.db.close();
  }
}

/** An array sorts after every number and every string. */
function startingWith(...key: IDBValidKey[]): IDBKeyRange {
  return IDBKeyRange.bound(key, [...key, []]);
}
