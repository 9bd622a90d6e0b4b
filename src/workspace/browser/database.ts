// IndexedDB holds what is large and changes once a run: each attempt's state and history.
import { NewerFormatError } from '../../common/stored';
import type { AttemptRecord } from './format';

const [NAME, VERSION] = ['tdd-kata', 1];

export class Database {
  private constructor(private readonly db: IDBDatabase) {}

  static async open(): Promise<Database> {
    const request = indexedDB.open(NAME, VERSION);
    request.onupgradeneeded = () => {
      request.result.createObjectStore('attempts', { keyPath: ['shelf', 'number'] });
      request.result.createObjectStore('objects', { keyPath: ['shelf', 'number', 'id'] });
    };
    const db = await resultOf(request).catch((error: DOMException) => {
      if (error.name !== 'VersionError') throw error;
      throw new NewerFormatError('a newer book has stored work in this browser.', 'Open that one.');
    });
    // A newer book in another tab may have to migrate it.
    db.onversionchange = () => db.close();
    return new Database(db);
  }

  /** As they were stored, and so not yet checked. */
  records(shelf: string): Promise<unknown[]> {
    return this.startingWith('attempts', [shelf]);
  }

  async objects({ shelf, number }: AttemptRecord): Promise<Map<string, Uint8Array>> {
    type Row = { id: string; bytes: Uint8Array };
    const rows = await this.startingWith<Row>('objects', [shelf, number]);
    return new Map(rows.map(({ id, bytes }) => [id, bytes]));
  }

  /** All of it is stored, or none. */
  async write(record: AttemptRecord, objects: [string, Uint8Array][]): Promise<void> {
    const { shelf, number } = record;
    const transaction = this.db.transaction(['attempts', 'objects'], 'readwrite');
    for (const [id, bytes] of objects)
      transaction.objectStore('objects').put({ shelf, number, id, bytes });
    transaction.objectStore('attempts').put(record);
    transaction.commit();
    return new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve();
      transaction.onabort = () => reject(transaction.error);
    });
  }

  close(): void {
    this.db.close();
  }

  private async startingWith<Row>(store: string, key: IDBValidKey[]): Promise<Row[]> {
    // An array sorts after every number and every string.
    const range = IDBKeyRange.bound(key, [...key, []]);
    return resultOf(this.db.transaction(store).objectStore(store).getAll(range));
  }
}

function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}
