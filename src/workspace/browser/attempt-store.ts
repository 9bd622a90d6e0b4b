// All of a learner's attempts on one kata's page. A new one never takes the place of an old one.
import { History } from '../history';
import type { Attempt } from './attempt';
import { type AttemptRecord, STORAGE_FORMAT } from './format';
import type { Storage } from './storage';
import { type WorkspaceStorage, PageWorkspace } from './workspace';

export class AttemptStore {
  private readonly opened = new Map<number, PageWorkspace>();

  private constructor(
    private readonly storage: Storage,
    private readonly byNumber: Map<number, AttemptRecord>,
  ) {}

  static async open(storage: Storage): Promise<AttemptStore> {
    const records = await storage.open();
    return new AttemptStore(storage, new Map(records.map((record) => [record.number, record])));
  }

  /** Oldest first. */
  get records(): AttemptRecord[] {
    return [...this.byNumber.values()];
  }

  async take(number: number): Promise<PageWorkspace> {
    if (!this.opened.has(number)) {
      const record = this.byNumber.get(number)!;
      const history = new History(await this.storage.readObjects(record));
      const { state } = record;
      const draft = this.storage.readFiles(number) ?? { tree: history.tree(state.head) };
      const storage = this.storageFor(number, history.objects.size);
      this.opened.set(number, new PageWorkspace({ history, state, ...draft }, storage));
    }
    return this.opened.get(number)!;
  }

  /** Returns its number. Files that outlived their history are the learner's latest, and win. */
  async add(attempt: Attempt, { mayAdopt = false } = {}): Promise<number> {
    let number = Math.max(0, ...this.byNumber.keys()) + 1;
    while (!mayAdopt && this.storage.readFiles(number)) number++;
    const tree = this.storage.readFiles(number)?.tree ?? attempt.tree;
    const workspace = new PageWorkspace({ ...attempt, tree }, this.storageFor(number, 0));
    this.opened.set(number, workspace);
    workspace.edit(new Map());
    await workspace.store(attempt.state);
    return number;
  }

  /** Objects only ever grow, and a Map keeps their order, so a count tells which are stored. */
  private storageFor(number: number, stored: number): WorkspaceStorage {
    const { storage, byNumber } = this;
    return {
      keepFiles: (draft) => storage.writeFiles(number, draft),
      async keepHistory(state, { objects }) {
        const shelf = storage.kataName;
        const record = { format: STORAGE_FORMAT, shelf, number, time: Date.now(), state } as const;
        byNumber.set(number, record);
        const { size } = objects;
        const isKept = await storage.writeHistory(record, [...objects], stored);
        if (isKept) stored = size;
        return isKept;
      },
    };
  }
}
