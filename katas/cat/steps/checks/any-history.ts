// Generates the history of a file, and plays it in a real repository. Git is slow, so runs are few.
import { join } from 'node:path';
import fc from 'fast-check';
import { cat } from '../src/cat';
import { git } from '../test/support/git';
import {
  failure,
  inNewFolder,
  type Outcome,
  paths,
  sayOutcome,
  success,
  texts,
  write,
} from './any-file';
import { compare, show } from './compare';

interface History {
  path: string;
  /** The file's text in each commit. With none, the one commit holds only another file. */
  commits: string[];
  /** Whether git add has seen the file as it is now. */
  isAdded: boolean;
}

const NOW = 'New';

const histories = (commits: fc.Arbitrary<string[]>): fc.Arbitrary<History> =>
  fc.record({ path: paths, commits, isAdded: fc.boolean() });

export const committed = histories(fc.array(texts, { minLength: 1, maxLength: 2 }));
export const neverCommitted = histories(fc.constant([]));

export function compareHistories(inputs: fc.Arbitrary<History>, runs: number): Promise<void> {
  return compare({
    inputs: fc.limitShrink(inputs, 20),
    yours: (history) => inNewFolder((dir) => cat(['--committed', play(history, dir)])),
    rules,
    sayInput: sayHistory,
    sayResult: sayOutcome,
    runs,
  });
}

function rules({ path, commits }: History): Outcome {
  const last = commits.at(-1);
  return last === undefined ? failure(join('FOLDER', path), 'not committed') : success(last);
}

function play({ path, commits, isAdded }: History, dir: string): string {
  const commit = (name: string, text: string): void => {
    write(dir, name, text);
    git(dir, 'add', '.');
    git(dir, 'commit', '--allow-empty', '--message', 'Save');
  };
  git(dir, 'init');
  if (commits.length === 0) commit('other.txt', 'Other');
  for (const text of commits) commit(path, text);
  const fullPath = write(dir, path, NOW);
  if (isAdded) git(dir, 'add', '.');
  return fullPath;
}

function sayHistory({ path, commits, isAdded }: History): string {
  const story =
    commits.length === 0
      ? 'which was written after the last commit'
      : `which was committed with ${commits.map(show).join(' and again with ')}, then changed to ${show(NOW)}`;
  return `cat with --committed on ${join('FOLDER', path)}, ${story}${isAdded ? ' and staged with git add' : ''}`;
}
