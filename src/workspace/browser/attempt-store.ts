// All of a learner's attempts on one kata's page. A new one never takes the place of an old one.
import { NewerFormatError } from '../../common/stored';
import { History } from '../history';
import type { Progress } from '../progress';
import type { Attempt } from './attempt';
import { type AttemptRecord, STORAGE_FORMAT } from './format';
import type { Storage } from './storage';
import { type WorkspaceStorage, PageWorkspace } from './workspace';

/** Gives a new attempt to take over the files of a damaged one: of the same kind, if that is known. */
type Begin = (like?: Progress) => Attempt;

export class AttemptStore {
  private readonly opened = new Map<number, PageWorkspace>();

  private constructor(
    private readonly storage: Storage,
    private readonly byNumber: Map<number, AttemptRecord>,
    private readonly begin: Begin,
  ) {}

  static async open(storage: Storage, begin: Begin): Promise<AttemptStore> {
    const { records, damaged } = await storage.open();
    const store = new AttemptStore(storage, new Map(records.map((it) => [it.number, it])), begin);
    for (const { number, time } of damaged) await store.put(number, begin(), time);
    return store;
  }

  /** Oldest first. */
  get records(): AttemptRecord[] {
    return [...this.byNumber.values()].sort((a, b) => a.number - b.number);
  }

  async take(number: number): Promise<PageWorkspace> {
    if (!this.opened.has(number)) await this.read(this.byNumber.get(number)!);
    return this.opened.get(number)!;
  }

  /** Returns its number. */
  async add(attempt: Attempt, { mayAdopt = false } = {}): Promise<number> {
    let number = Math.max(0, ...this.byNumber.keys()) + 1;
    while (!mayAdopt && this.storage.readFiles(number)) number++;
    await this.put(number, attempt);
    return number;
  }

  private async read(record: AttemptRecord): Promise<void> {
    const { number, state } = record;
    const history = new History(await this.storage.readObjects(record));
    const draft = this.storage.readFiles(number);
    const storage = this.storageFor(number, history.objects.size);
    try {
      const tree = history.tree(state.head);
      this.opened.set(number, new PageWorkspace({ history, state, tree, ...draft }, storage));
    } catch (error) {
      if (error instanceof NewerFormatError) throw error;
      const { time } = this.storage.setAside(record);
      await this.put(number, this.begin(state.progress), time);
    }
  }

  /** Files that outlived their history are the learner's latest, and win. A repair keeps the old `time`. */
  private async put(number: number, attempt: Attempt, time?: number): Promise<void> {
    const tree = this.storage.readFiles(number)?.tree ?? attempt.tree;
    const workspace = new PageWorkspace({ ...attempt, tree }, this.storageFor(number, 0, time));
    this.opened.set(number, workspace);
    workspace.edit(new Map());
    await workspace.store(attempt.state);
  }

  /** Objects only ever grow, and a Map keeps their order, so a count tells which are stored. */
  private storageFor(number: number, stored: number, firstTime?: number): WorkspaceStorage {
    const { storage, byNumber } = this;
    return {
      keepFiles: (draft) => storage.writeFiles(number, draft),
      async keepHistory(state, { objects }) {
        const shelf = storage.kataName;
        const time = firstTime ?? Date.now();
        firstTime = undefined;
        const record = { format: STORAGE_FORMAT, shelf, number, time, state } as const;
        byNumber.set(number, record);
        const { size } = objects;
        const isKept = await storage.writeHistory(record, [...objects], stored);
        if (isKept) stored = size;
        return isKept;
      },
    };
  }
}
