// The browser's two stores as one. Nothing here throws for want of room or permission: it says so.
import { NewerFormatError, parseStored } from '../../common/stored';
import { encode } from '../../common/text';
import { TabLock } from './tab-lock';
import { Database } from './database';
import { type Draft, keepDamaged, readDraft, setDraftAside, writeDraft } from './drafts';
import { type AttemptRecord, recordSchema, STORAGE_FORMAT } from './format';

export type Trouble = 'refused' | 'full';

export type DamagedAttempt = Pick<AttemptRecord, 'number' | 'time'>;

export interface StorageEvents {
  /** Undefined once all is stored again. */
  onTrouble(trouble?: Trouble): void;
  onOtherTab(): void;
  /** Says what was found damaged, and what became of it. */
  onRepair(repair: string): void;
}

export class Storage {
  private lock?: TabLock;
  private database?: Database;
  private readonly troubles = new Map<string, Trouble>();

  constructor(
    readonly kataName: string,
    private readonly events: StorageEvents,
  ) {}

  /** Gives the stored attempts, and the damaged ones. A store that cannot be read is never written to. */
  async open(): Promise<{ records: AttemptRecord[]; damaged: DamagedAttempt[] }> {
    let rows: unknown[] = [];
    try {
      this.lock = new TabLock(this.kataName, this.events.onOtherTab);
      this.write('claim', () => {});
      const database = await Database.open();
      rows = await database.records(this.kataName);
      this.database = database;
    } catch (error) {
      if (error instanceof NewerFormatError) throw error;
      this.note('open', 'refused');
    }
    const records: AttemptRecord[] = [];
    const damaged: DamagedAttempt[] = [];
    for (const row of rows) {
      try {
        records.push(
          parseStored(
            encode(JSON.stringify(row)),
            'your stored work',
            recordSchema,
            STORAGE_FORMAT,
          ),
        );
      } catch (error) {
        if (error instanceof NewerFormatError) throw error;
        damaged.push(this.setAside(row as AttemptRecord));
      }
    }
    return { records, damaged };
  }

  /** Keeps a copy of a damaged attempt's record, which is about to be replaced. */
  setAside(record: AttemptRecord): DamagedAttempt {
    const { number } = record;
    this.write(`damaged ${number}`, () =>
      keepDamaged(`${this.kataName}:${number}:record`, JSON.stringify(record)),
    );
    this.events.onRepair(
      `The stored history of attempt ${number} is damaged, so it has started again, with any code that could be read. "More" lists it.`,
    );
    return { number, time: Number(record.time) || 0 };
  }

  readFiles(number: number): Draft | undefined {
    try {
      return this.lock && readDraft(this.kataName, number);
    } catch (error) {
      if (error instanceof NewerFormatError) throw error;
      this.write(`damaged ${number}`, () => setDraftAside(this.kataName, number));
      this.events.onRepair(
        `The stored files of attempt ${number} are damaged, so edits since its last run may be missing.`,
      );
      return undefined;
    }
  }

  readObjects(record: AttemptRecord): Promise<Map<string, Uint8Array>> {
    const read = (database: Database): Promise<Map<string, Uint8Array>> => database.objects(record);
    return read(this.database!).catch(() => this.reopen().then(read));
  }

  writeFiles(number: number, draft: Draft): void {
    this.write(`files ${number}`, () => writeDraft(this.kataName, number, draft));
  }

  /** The first `stored` of the objects have been written before. */
  async writeHistory(
    record: AttemptRecord,
    objects: [string, Uint8Array][],
    stored: number,
  ): Promise<boolean> {
    const part = `history ${record.number}`;
    try {
      if (!this.database || !this.lock?.hold()) return false;
      await this.database.write(record, objects.slice(stored)).catch(async (error: unknown) => {
        if (troubleOf(error) === 'full') throw error;
        // The browser may have dropped the data along with the connection, so all is written again.
        await (await this.reopen()).write(record, objects);
      });
      this.note(part);
      return true;
    } catch (error) {
      this.note(part, troubleOf(error));
      return false;
    }
  }

  /** A browser may close the connection at any time, as Safari does for a tab in the background. */
  private async reopen(): Promise<Database> {
    this.database?.close();
    return (this.database = await Database.open());
  }

  private write(part: string, act: () => void): void {
    try {
      if (!this.lock?.hold()) return;
      act();
      this.troubles.delete('claim');
      this.note(part);
    } catch (error) {
      this.note(part, troubleOf(error));
    }
  }

  private note(part: string, trouble?: Trouble): void {
    if (trouble) this.troubles.set(part, trouble);
    else this.troubles.delete(part);
    this.events.onTrouble([...this.troubles.values()][0]);
  }
}

function troubleOf(error: unknown): Trouble {
  return (error as Error | null)?.name === 'QuotaExceededError' ? 'full' : 'refused';
}
