import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { State } from '../../../workspace/progress';
import type { Kata } from '../../../kata/kata';
import type { RoomPort } from '../../port';
import { GitError } from '../../../git/node/git-error';
import { readWork } from '../../../workspace/node/work-files';
import type { DiskWorkspace } from '../../../workspace/node/workspace';
import { post } from './post';
import { readSession, removeSession, writeSession } from './session-file';

/** The room's port for a workspace on disk. */
export function diskPort(workspace: DiskWorkspace, kata?: Kata): RoomPort {
  const { dir, journal } = workspace;
  let read: { writtenAt?: number; state?: State } = {};
  return {
    kata,
    post,
    readSession: () => readSession(dir),
    writeSession: (session) => writeSession(dir, session),
    removeSession: () => removeSession(dir),

    present: () =>
      workspace.locked(async () => ({
        entry: journal.entry((await workspace.load()).head),
        tree: readWork(dir),
      })),

    async entriesAfter({ cursor, joinedAt }) {
      if ((await workspace.head()) === cursor) return [];
      try {
        return journal.entries(`${cursor}..HEAD`);
      } catch (error) {
        if (!(error instanceof GitError)) throw error;
        // The history began again after damage, and the cursor went with the old one.
        return journal.head() ? journal.entries().filter(({ time }) => time >= joinedAt) : [];
      }
    },

    async filesAt(id) {
      // Git is asked synchronously, and a long catch-up must not freeze the watch.
      await letOthersRun();
      return journal.tree(id);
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
