import { usesLearnerOnlyCode } from '../../../src/coach/evidence/learner-only-code';
import { textFiles } from '../../../src/common/files';
import { passing, problem } from '../../support/verdicts';

const missing = (more = {}) => problem({ kind: 'missing-export', subject: 'SIZE', ...more });

it.each([
  [
    'an import that one test uses',
    ["import { SIZE } from 'a';", "it('a', () => SIZE);", "it('b', () => 1);"],
    missing(),
    [2],
  ],
  [
    'an import under another name',
    ["import { SIZE as N } from 'a';", "it('a', () => 1);", "it('b', () => N);"],
    missing(),
    [3],
  ],
  [
    'a name in a string',
    ["import { SIZE } from 'a';", "it('SIZE', () => 1);", "it('b', () => SIZE);"],
    missing(),
    [3],
  ],
  [
    'a test that is not indented',
    ["import { SIZE } from 'a';", "it('a', () => {", 'SIZE; });', "it('b', () => 1);"],
    missing(),
    [2],
  ],
  [
    'a use in a shared helper',
    ["import { SIZE } from 'a';", 'const n = SIZE;', "it('a', () => n);", "it('b', () => 1);"],
    missing(),
    [3, 4],
  ],
  [
    'a method that is not there',
    ["it('a', () => 1);", "it('b', () => game.mine());"],
    problem({ line: 2 }),
    [2],
  ],
  ['an error in a helper file', ["it('a', () => 1);"], problem({ file: 'test/help.ts' }), [1]],
  ['an error in the source', ["it('a', () => 1);"], problem({ file: 'src/a.ts' }), []],
])('finds the borrowers, given %s', (_, lines, error, expected) => {
  const files = textFiles({ 'test/a.test.ts': lines.join('\n'), 'test/help.ts': '' });
  const tests = lines.flatMap((text, at) =>
    text.startsWith('it(') ? [passing('', { line: at + 1 })] : [],
  );
  expect(tests.filter(usesLearnerOnlyCode(files, tests, [error])).map(({ line }) => line)).toEqual(
    expected,
  );
});
