// A workspace's history, on disk or in a page. Each entry is a commit of git's, with the learner's files.
import { bytesToHex } from '@noble/hashes/utils';
import {
  DamagedSaveError,
  type Entry,
  entrySchema,
  type NewEntry,
  type Recorded,
  WORKSPACE_FORMAT,
} from './progress';
import { decode, encode } from '../common/text';
import type { FileMode, Tree, TreeFile } from '../common/tree';
import { FOLDER, type ObjectStore, storeCommit, toObject } from '../git/objects';
import { parseStored } from '../common/stored';

interface Commit {
  entry: Recorded;
  parent?: string;
}

const ID_BYTES = 20;

export class History<Objects extends ObjectStore = Map<string, Uint8Array>> {
  private readonly commits = new Map<string, Commit>();

  /** `helpWith` tells what can be done about a commit that is damaged. */
  constructor(
    readonly objects: Objects,
    private readonly helpWith: (commit: string) => string = () => '',
  ) {}

  /** Returns the new entry's id. `time` is in seconds since 1970. */
  append(entry: NewEntry, tree: Tree, time: number, parent?: string): string {
    return storeCommit(this.objects, { message: toMessage(entry), tree, time }, parent);
  }

  entry(id: string): Recorded {
    return this.commit(id).entry;
  }

  /** The entries up to `head`, oldest first. With `after`, only those that follow that one. */
  entries(head: string, after?: string): Recorded[] {
    const entries = [];
    for (let id: string | undefined = head; id && id !== after; id = this.commit(id).parent)
      entries.push(this.entry(id));
    return entries.reverse();
  }

  /** If the history has begun again after damage, and lacks `after`, `time` stands in for it. */
  entriesSince(head: string, after: string, time: number): Recorded[] {
    const entries = this.entries(head, after);
    const isFound = !entries[0] || this.commit(entries[0].id).parent === after;
    return isFound ? entries : entries.filter((entry) => entry.time >= time);
  }

  tree(id: string): Tree {
    return new Map(this.filesIn(id, this.entry(id).treeId, ''));
  }

  private commit(id: string): Commit {
    if (!this.commits.has(id)) this.commits.set(id, parseCommit(id, this.body(id, 'commit', id)));
    return this.commits.get(id)!;
  }

  /** A folder lists each thing in it as `MODE NAME`, a zero, and its id. */
  private *filesIn(commit: string, id: string, prefix: string): Generator<[string, TreeFile]> {
    for (let rest = this.body(commit, 'tree', id); rest.length > 0;) {
      const end = rest.indexOf(0) + 1;
      const [, mode, name] = /^(\d+) (.*)\0$/s.exec(decode(rest.subarray(0, end))) ?? [];
      const inner = bytesToHex(rest.subarray(end, end + ID_BYTES));
      if (mode === FOLDER) yield* this.filesIn(commit, inner, `${prefix}${name}/`);
      else
        yield [prefix + name, { mode: mode as FileMode, bytes: this.body(commit, 'blob', inner) }];
      rest = rest.subarray(end + ID_BYTES);
    }
  }

  /** Each object is checked against its id, which git does not do. */
  private body(commit: string, type: string, id: string): Uint8Array {
    const bytes = this.objects.get(id);
    const body = bytes?.slice(bytes.indexOf(0) + 1);
    if (body && toObject(type, body).id === id) return body;
    throw new DamagedSaveError(
      `the save ${commit.slice(0, 7)} in the history is damaged: its object ${id.slice(0, 7)} cannot be read.`,
      `No file was changed. ${this.helpWith(commit)}`.trim(),
    );
  }
}

function parseCommit(id: string, body: Uint8Array): Commit {
  const text = decode(body);
  const gap = text.indexOf('\n\n');
  const field = (pattern: RegExp): string | undefined => pattern.exec(text.slice(0, gap))?.[1];
  const time = Number(field(/^author .* (\d+) \S+$/m));
  const treeId = field(/^tree (\w+)$/m) ?? '';
  return {
    entry: { ...parseMessage(text.slice(gap + 2)), id, time, treeId },
    parent: field(/^parent (\w+)$/m),
  };
}

function toMessage(entry: NewEntry): string {
  const { event, run, progress } = entry;
  const subject = [event === 'check' ? run?.light : event, progress.step].filter(Boolean);
  const body: Entry = { format: WORKSPACE_FORMAT, ...entry, tracksAll: true };
  return `${subject.join(': ')}\n\n${JSON.stringify(body)}\n`;
}

function parseMessage(message: string): Entry {
  const body = encode(message.slice(message.indexOf('\n\n')));
  return parseStored(body, "the workspace's history", entrySchema, WORKSPACE_FORMAT);
}
