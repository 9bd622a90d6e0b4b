import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { textFiles } from '../../../src/common/files';
import { toTree } from '../../../src/common/tree';
import { ObjectFolder } from '../../../src/git/node/object-folder';
import { storeCommit } from '../../../src/git/objects';
import { git, repository } from '../../support/commands';

const NAMES = ['a.b', 'a/b/c', 'a/b.c', 'a0', 'A', 'é "x"', '\uffee', '😀'];
const tree = toTree(textFiles(Object.fromEntries(NAMES.map((name) => [name, name]))));
const commit = { message: 'é\n\nbody\n', time: 7, tree };

function open(dir = repository()) {
  return { dir, objects: new ObjectFolder({ dir }, join(dir, '.git', 'objects')) };
}

it('writes the very commits that git would, and moves no ref', () => {
  const { dir, objects } = open();
  const first = storeCommit(objects, { ...commit, tree: new Map() });
  const second = storeCommit(objects, commit, first);
  expect(git(dir, 'for-each-ref')).toBe('');
  expect(git(dir, 'fsck', '--strict', second)).toBe('');

  git(dir, 'checkout', second);
  git(dir, 'read-tree', '--empty');
  git(dir, 'add', '.');
  expect(git(dir, 'write-tree')).toBe(git(dir, 'rev-parse', `${second}^{tree}`));
  expect(git(dir, 'log', '--format=%P|%at|%an|%B', '-1')).toBe(`${first}|7|kata|é\n\nbody`);
});

it('writes an object anew when something follows its end', () => {
  const { dir, objects } = open();
  const id = storeCommit(objects, commit);
  appendFileSync(join(dir, '.git', 'objects', id.slice(0, 2), id.slice(2)), 'more');
  expect(objects.get(id)).toBeUndefined();
  storeCommit(objects, commit);
  expect(git(dir, 'show', `${id}:a/b/c`)).toBe('a/b/c');
});

it('reads an object that git has packed', () => {
  const { dir, objects } = open();
  const id = storeCommit(objects, commit);
  const loose = [...objects.get(id)];
  git(dir, 'tag', 'kept', id);
  git(dir, 'gc', '--quiet');
  expect([...open(dir).objects.get(id)]).toEqual(loose);
});
