import {
  describeGoto,
  describeRevert,
  describeUndo,
  findChanges,
} from '../../../src/workspace/moves/messages';
import { textFiles } from '../../../src/common/files';
import { toTree } from '../../../src/common/tree';

const tree = (texts) => toTree(textFiles(texts));
const [before, wanted] = [tree({ a: 'old', b: 'old', c: 'old' }), tree({ a: 'new', b: 'new' })];

it.each([
  ['revert', (changes) => describeRevert(changes, 'green', { givenSince: [] })],
  ['undo', (changes) => describeUndo({ changes }, 1)],
  ['goto', (changes) => describeGoto(changes, 'step 04')],
])('says which files were saved during a %s', (_, describeMove) => {
  const after = tree({ a: 'new', b: 'late', c: 'late' });
  expect(describeMove(findChanges({ before, wanted, done: ['a', 'c'] }, after))).toEqual([
    expect.stringMatching(/not (all|every)/i),
    'Changed: a.',
    'Kept as you saved it meanwhile: b, c.',
  ]);
});

it('cuts a long list short', () => {
  const done = [...'abcdefg'];
  const many = tree(Object.fromEntries(done.map((path) => [path, ''])));
  const changes = findChanges({ before: many, wanted: tree({}), done }, tree({}));
  expect(describeUndo({ changes }, 1)[1]).toBe('Removed: a, b, c, d, e and 2 more.');
});
