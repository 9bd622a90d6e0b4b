import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { State } from '../../../workspace/progress';
import type { Kata } from '../../../kata/kata';
import type { RoomPort } from '../../port';
import { readSessionIfWhole } from '../../membership';
import { kataOf } from '../../../workspace/node/kata-of';
import { DiskWorkspace } from '../../../workspace/node/workspace';
import { post } from './post';
import { readSession, removeSession, writeSession } from './session-file';

/** The room's port for a workspace on disk. `findOthers` gives the folders that may share its seat. */
export function diskPort(
  workspace: DiskWorkspace,
  kata?: Kata,
  findOthers: () => string[] = () => [],
): RoomPort {
  const { dir, history } = workspace;
  let read: { writtenAt?: number; state?: State } = {};
  return {
    kata,
    post,
    readSession: () => readSession(dir),
    writeSession: (session) => writeSession(dir, session),
    removeSession: () => removeSession(dir),

    present: () =>
      workspace.locked(async () => history.commits.entry((await workspace.load()).head)),
    entryAt: async (id) => history.commits.entry(id),

    async othersBehind() {
      const isBehind = (other: DiskWorkspace): boolean => {
        const session = readSessionIfWhole({ readSession: () => readSession(other.dir) });
        const head = other.peekState()?.head;
        return session?.secret === readSession(dir)?.secret && !!head && head !== session?.cursor;
      };
      const behind = findOthers()
        .map((other) => new DiskWorkspace(other))
        .filter(isBehind);
      return behind.map((other) => diskPort(other, kataOf(other.peek()!, other.dir)));
    },

    async entriesAfter({ cursor, joinedAt }) {
      const head = (await workspace.head()) ?? history.head();
      return head ? history.commits.entriesSince(head, cursor, joinedAt) : [];
    },

    async filesAt(id) {
      // The disk is read synchronously, and a long catch-up must not freeze the watch.
      await letOthersRun();
      return history.commits.tree(id);
    },

    // Reading and checking the state is too much for every second of a watch.
    async peekState() {
      const file = join(dir, '.kata', 'state.json');
      const writtenAt = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
      if (read.writtenAt !== writtenAt) read = { writtenAt, state: workspace.peekState() };
      return read.state;
    },
  };
}
