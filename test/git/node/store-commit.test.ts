import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { textFiles } from '../../../src/common/files';
import { toTree } from '../../../src/common/tree';
import { readTree } from '../../../src/git/node/read-commits';
import { initRepository } from '../../../src/git/node/repository';
import { storeCommit } from '../../../src/git/node/store-commit';
import { writeCommits } from '../../../src/git/node/write-commits';
import { git } from '../../support/commands';
import { folder } from '../../support/folders';

const NAMES = ['a.b', 'a/b/c', 'a/b.c', 'a0', 'A', 'é "x"', '\uffee', '😀'];
const tree = toTree(textFiles(Object.fromEntries(NAMES.map((name) => [name, name]))));

function history() {
  const repository = { dir: folder(), isPrivate: true };
  initRepository(repository, 'main');
  return repository;
}

it('writes the very commits that git would', () => {
  const [ours, gits] = [history(), history()];
  const commits = [new Map(), tree].map((tree) => ({ message: 'é\n\nbody\n', time: 7, tree }));
  const first = storeCommit(ours, commits[0]);
  const second = storeCommit(ours, commits[1], first);
  expect([first, second]).toEqual(writeCommits(gits, commits));
  expect(git(ours.dir, '--git-dir=.', 'fsck', '--strict', second)).toBe('');
  expect(readTree(ours, second)).toEqual(tree);
});

it('writes an object anew when something follows its end', () => {
  const [repository, commit] = [history(), { message: 'one', time: 7, tree }];
  const id = storeCommit(repository, commit);
  appendFileSync(join(repository.dir, 'objects', id.slice(0, 2), id.slice(2)), 'more');
  storeCommit(repository, commit);
  expect(readTree(repository, id)).toEqual(tree);
});
