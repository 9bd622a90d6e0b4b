import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unmetGoals } from '../support/goals';

const ours = (path: string) => readFileSync(join(__dirname, '../../katas/cat/steps', path), 'utf8');

describe('step 02', () => {
  const NO_LOOP = 'The text is reversed with no loop: no for, while or forEach';
  const LOOP = "let out = ''; for (const c of text) out = c + out; return out;";
  const reverse = (body: string, rest = '') => ({
    'src/reverse.ts': `${rest} export function reverse(text: string): string { ${body} }`,
  });

  it.each([
    ['recursion', reverse('return text && reverse(text.slice(1)) + text[0];'), []],
    ['reduce', reverse("return Array.from(text).reduce((out, c) => c + out, '');"), []],
    ['no edit', {}, [NO_LOOP]],
    [
      'the loop as a forEach',
      reverse("let out = ''; [...text].forEach((c) => (out = c + out)); return out;"),
      [NO_LOOP],
    ],
    [
      'another way that nothing calls',
      reverse(LOOP, "export const flip = (text: string) => [...text].reverse().join('');"),
      [NO_LOOP],
    ],
    [
      'the loop moved to another file',
      {
        ...reverse('return flip(text);', "import { flip } from './flip';"),
        'src/flip.ts': `export function flip(text: string) { ${LOOP} }`,
      },
      [NO_LOOP],
    ],
  ])('judges %s', async (_, design, unmet) => {
    expect(await unmetGoals('cat', 2, design)).toEqual(unmet);
  });
});

describe('step 04', () => {
  const RUN = 'test/main.test.ts leaves starting the program to the helper runCat';
  const ASSET = 'test/main.test.ts leaves finding test/assets/ to the helper asset';
  const RUN_CAT = `import * as processes from 'node:child_process';
    const loader = ['-r', require.resolve('esbuild-register')];
    export const runCat = (...args: string[]) =>
      processes.spawnSync(process.execPath, [...loader, __dirname + '/../../src/main.ts', ...args], {
        encoding: 'utf8',
      });`;
  const FIND = "export const asset = (name: string) => __dirname + '/../assets/' + name;";
  const helpers = { 'test/support/run-cat.ts': RUN_CAT, 'test/support/asset.ts': FIND };
  const mainTest = (head: string, run: string) => ({
    'test/main.test.ts': `${head}
      test('prints a file from test/assets', () => {
        expect(${run}.stdout).toContain('Feed the cat.');
      });`,
  });

  it.each([
    [
      'arrow functions, and a path found once',
      {
        ...helpers,
        ...mainTest(
          `import { runCat as cat } from './support/run-cat';
          import { asset } from './support/asset';
          const note = asset('note.txt');`,
          'cat(note)',
        ),
      },
      [],
    ],
    [
      'both helpers in one module',
      {
        'test/support/assets.ts': `${RUN_CAT} ${FIND}`,
        ...mainTest(
          "import * as help from './support/assets';",
          "help.runCat(help.asset('note.txt'))",
        ),
      },
      [],
    ],
    ['no edit', {}, [RUN, ASSET]],
    ['helpers that nothing calls', helpers, [RUN, ASSET]],
    [
      'helpers kept in the test file',
      mainTest(`${RUN_CAT} ${FIND}`.replaceAll("'/../", "'/"), "runCat(asset('note.txt'))"),
      [RUN, ASSET],
    ],
    [
      'a call of asset whose result is dropped',
      {
        ...helpers,
        ...mainTest(
          `import { runCat } from './support/run-cat';
          import { asset } from './support/asset';
          asset('note.txt');`,
          "runCat(__dirname + '/ass' + 'ets/note.txt')",
        ),
      },
      [ASSET],
    ],
  ])('judges %s', async (_, design, unmet) => {
    expect(await unmetGoals('cat', 4, design)).toEqual(unmet);
  });
});

describe('step 08', () => {
  it('is not content with a fixture that nothing uses', async () => {
    const fixture = ours('08-a-shared-fixture/1-refactor/test/support/repository.ts');

    expect(await unmetGoals('cat', 8, { 'test/support/repository.ts': fixture })).toEqual([
      'useRepository makes and removes the repository for test/cat.test.ts',
    ]);
  });
});

describe('step 09', () => {
  const green = ours('09-never-committed/2-green/src/cat.ts');
  const spread = `const OK = { status: 0, stderr: '' };
    ${green.replace(/status: 0, (stdout: .*), stderr: ''/g, '...OK, $1')}`;

  it.each([
    [
      'constants that are spread',
      `${spread.replaceAll("status: 1, stdout: ''", '...FAILED')}
      const FAILED = { status: 1, stdout: '' };`,
      [],
    ],
    ['only the successes shared', spread, ['One place says what a failure looks like']],
  ])('judges %s', async (_, source, unmet) => {
    expect(await unmetGoals('cat', 9, { 'src/cat.ts': source })).toEqual(unmet);
  });
});
