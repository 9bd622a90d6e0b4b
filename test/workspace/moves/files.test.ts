import {
  filesAfterGoto,
  filesAfterNext,
  filesAfterRestore,
} from '../../../src/workspace/moves/files';
import { textFiles } from '../../../src/common/files';
import { decode } from '../../../src/common/text';
import { toTree } from '../../../src/common/tree';

const tree = (texts) => toTree(textFiles(texts));
const textsOf = (files) =>
  Object.fromEntries([...files].map(([path, it]) => [path, decode(it.bytes)]));
const NOW = tree({ 'src/a.ts': 'mine', 'lib/b.ts': 'mine', 'notes.md': 'mine' });
const THEN = tree({ 'src/a.ts': 'then' });
const GIVEN = textFiles({ 'src/a.ts': 'given', 'test/c.txt': 'given' });

it.each([
  [
    'next adds what is given',
    filesAfterNext(NOW, GIVEN),
    { ...textsOf(NOW), 'test/c.txt': 'given' },
  ],
  [
    'goto replaces code alone',
    filesAfterGoto(NOW, new Map(), textFiles({ 'src/a.ts': 'ours' })),
    { 'src/a.ts': 'ours', 'notes.md': 'mine' },
  ],
  [
    'a restore brings back all',
    filesAfterRestore(NOW, { tree: THEN, tracksAll: true }),
    { 'src/a.ts': 'then' },
  ],
  [
    'a restore keeps what was given',
    filesAfterRestore(NOW, { tree: THEN, tracksAll: true }, GIVEN),
    { 'src/a.ts': 'then', 'test/c.txt': 'given' },
  ],
  [
    'a restore keeps what its commit could not hold',
    filesAfterRestore(NOW, { tree: THEN }),
    { ...textsOf(NOW), 'src/a.ts': 'then' },
  ],
])('%s', (_, files, texts) => {
  expect(textsOf(files)).toEqual(texts);
});
