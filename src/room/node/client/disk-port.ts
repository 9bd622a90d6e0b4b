import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { State } from '../../../workspace/progress';
import type { Kata } from '../../../kata/kata';
import type { RoomPort } from '../../port';
import { readWork } from '../../../workspace/node/work-files';
import type { DiskWorkspace } from '../../../workspace/node/workspace';
import { post } from './post';
import { readSession, removeSession, writeSession } from './session-file';

/** The room's port for a workspace on disk. */
export function diskPort(workspace: DiskWorkspace, kata?: Kata): RoomPort {
  const { dir, history } = workspace;
  let read: { writtenAt?: number; state?: State } = {};
  return {
    kata,
    post,
    readSession: () => readSession(dir),
    writeSession: (session) => writeSession(dir, session),
    removeSession: () => removeSession(dir),

    present: () =>
      workspace.locked(async () => ({
        entry: history.commits.entry((await workspace.load()).head),
        tree: readWork(dir),
      })),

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
