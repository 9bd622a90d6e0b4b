import { textFiles } from '../../../src/common/files';
import { KataRunner } from '../../../src/kata/kata-runner';
import { findDrops } from '../../../src/kata/verify/drops';
import { verifyKata } from '../../../src/kata/verify/verify';
import { candidatesOf, toProject } from '../../../src/runner/project';
import { findKata } from '../../../src/kata/node/catalogue';
import { runner } from '../../support/runner';
import { replacing, setting, smallKata, TWO } from '../../support/small-kata';

const remembering = new KataRunner(runner, undefined, 30);
const project = (tests, body = 'n * 2') => {
  const files = textFiles({
    'src/twice.ts': `export const twice = (n: number) => ${body};`,
    'test/twice.test.ts': `import { twice } from '../src/twice';\n${tests.join('\n')}`,
  });
  return toProject('.', candidatesOf(files), []);
};
const doubles = (name, n) => `it('${name}', () => expect(twice(${n})).toBe(${n * 2}));`;
const table = (rows) => `it.each(${rows})('doubles %i', (n, m) => expect(twice(n)).toBe(m));`;
const [THREE, FIVE] = [doubles('three', 3), doubles('five', 5)];

it.each([
  ['kept', [THREE, FIVE], []],
  ['deleted', [THREE], ['five']],
  ['skipped', [THREE, FIVE.replace('it(', 'it.skip(')], ['five']],
  ['swapped for another example', [THREE, doubles('seven', 7)], ['five']],
  ['renamed', [THREE, doubles('doubles five', 5)], []],
  ['moved into a describe', [THREE, `describe('odd', () => {\n${FIVE}\n});`], []],
  ['folded into a table', [table('[[3, 6], [5, 10]]')], []],
  ['folded into a named table', ['const ROWS = [[3, 6], [5, 10]];', table('ROWS')], []],
  ['left out of the table', [table('[[3, 6], [7, 14]]')], ['five']],
])('judges a test that is %s', async (_, tests, dropped) => {
  expect(await findDrops(project([THREE, FIVE]), project(tests), remembering)).toEqual(dropped);
});

it('sees a row go from a table', async () => {
  const [before, after] = [table('[[3, 6], [5, 10]]'), table('[[3, 6]]')];
  expect(await findDrops(project([before]), project([after]), remembering)).toEqual(['doubles 5']);
});

it('does not take the test of a new behaviour for an old one renamed', async () => {
  const before = project([THREE], '6');
  const after = project(["it('six', () => expect(twice(6) - 3).toBe(9));"]);
  expect(await findDrops(before, after, remembering)).toEqual(['three']);
});

describe('verify', () => {
  const withoutFirst = {
    [`${TWO}/3-refactor/test/greet.test.ts`]: replacing(/it\('greets by name.*?\n}\);/s, ''),
  };
  const announcing = (name) => ({ [`${TWO}/step.json`]: setting({ drops: [name] }) });
  const messages = async (edits) =>
    (await verifyKata(findKata(smallKata(edits)), remembering)).map(
      ({ rule, message }) => `${rule}: ${message}`,
    );

  it('names a test that is dropped, and how to announce it', async () => {
    expect(await messages(withoutFirst)).toEqual([
      expect.stringMatching(/^keeps-tests: .*"greets by name" of step 01.*"drops"/),
    ]);
  });

  it('takes a drop that is announced', async () => {
    expect(await messages({ ...withoutFirst, ...announcing('greets by name') })).toEqual([]);
  });

  it('refuses the announcement of a drop that does not happen', async () => {
    expect(await messages(announcing('greets by name'))).toEqual([
      expect.stringMatching(/^keeps-tests: "drops" lists "greets by name"/),
    ]);
  });
});
