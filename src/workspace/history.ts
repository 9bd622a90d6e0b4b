// A workspace's history in memory, for a host that has no git. Its commits are git's, byte for byte.
import { bytesToHex } from '@noble/hashes/utils';
import { DamagedSaveError, type NewEntry, type Recorded } from './progress';
import { decode } from '../common/text';
import type { FileMode, Tree, TreeFile } from '../common/tree';
import { parseMessage, toMessage } from './message';
import { commitObjects, FOLDER, toObject } from '../git/objects';

interface Commit {
  entry: Recorded;
  parent?: string;
}

const ID_BYTES = 20;

export class History {
  private readonly commits = new Map<string, Commit>();

  /** `objects` are by id, and only ever grow. */
  constructor(readonly objects: Map<string, Uint8Array> = new Map()) {}

  /** Returns the new entry's id. `time` is in seconds since 1970. */
  append(entry: NewEntry, tree: Tree, time: number, parent?: string): string {
    const objects = commitObjects({ message: toMessage(entry), tree, time }, parent);
    for (const { id, bytes } of objects) this.objects.set(id, bytes);
    return objects.at(-1)!.id;
  }

  entry(id: string): Recorded {
    return this.commit(id).entry;
  }

  /** The entries up to that one, oldest first. */
  entries(head: string): Recorded[] {
    const entries = [];
    for (let id: string | undefined = head; id; id = this.commit(id).parent)
      entries.push(this.entry(id));
    return entries.reverse();
  }

  tree(id: string): Tree {
    return new Map(this.filesIn(this.entry(id).treeId, ''));
  }

  private commit(id: string): Commit {
    if (!this.commits.has(id)) this.commits.set(id, parseCommit(id, this.body('commit', id)));
    return this.commits.get(id)!;
  }

  /** A folder lists each thing in it as `MODE NAME`, a zero, and its id. */
  private *filesIn(id: string, prefix: string): Generator<[string, TreeFile]> {
    for (let rest = this.body('tree', id); rest.length > 0;) {
      const end = rest.indexOf(0) + 1;
      const [, mode, name] = /^(\d+) (.*)\0$/s.exec(decode(rest.subarray(0, end))) ?? [];
      const inner = bytesToHex(rest.subarray(end, end + ID_BYTES));
      if (mode === FOLDER) yield* this.filesIn(inner, `${prefix}${name}/`);
      else yield [prefix + name, { mode: mode as FileMode, bytes: this.body('blob', inner) }];
      rest = rest.subarray(end + ID_BYTES);
    }
  }

  private body(type: string, id: string): Uint8Array {
    const bytes = this.objects.get(id);
    const body = bytes?.slice(bytes.indexOf(0) + 1);
    if (body && toObject(type, body).id === id) return body;
    throw new DamagedSaveError(
      `the history is damaged: its object ${id.slice(0, 7)} cannot be read.`,
      'No file was changed.',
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
