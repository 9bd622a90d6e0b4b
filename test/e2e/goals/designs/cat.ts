import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const ours = (path: string) =>
  readFileSync(join(__dirname, '../../../../katas/cat/steps', path), 'utf8');
const cheat = (files, ...unmet: string[]) => ({ files, unmet });

const LOOP = "let out = ''; for (const c of text) out = c + out; return out;";
const reverse = (body: string, rest = '') => ({
  'src/reverse.ts': `${rest} export function reverse(text: string): string { ${body} }`,
});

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

const inTheTest = (code: string) => code.replaceAll("'/../", "'/");
const IMPORT_RUN = "import { runCat } from './support/run-cat';";
const IMPORT_ASSET = "import { asset } from './support/asset';";
const noHelpers = {
  'no edit': {},
  'another name for execFileSync, and templates': mainTest(
    `import { execFileSync as run } from 'node:child_process';
    const args = ['-r', require.resolve('esbuild-register'), \`\${__dirname}/../src/main.ts\`];`,
    '({ stdout: String(run(process.execPath, [...args, `${__dirname}/assets/note.txt`])) })',
  ),
};
const bothHelpers = {
  'arrow functions, and a path found once': {
    ...helpers,
    ...mainTest(
      `import { runCat as cat } from './support/run-cat'; ${IMPORT_ASSET}
      const note = asset('note.txt');`,
      'cat(note)',
    ),
  },
  'both helpers in one module': {
    'test/support/assets.ts': `${RUN_CAT} ${FIND}`,
    ...mainTest("import * as help from './support/assets';", "help.runCat(help.asset('note.txt'))"),
  },
};
const notMoved = (unmet: string) => ({
  'helpers that nothing calls': cheat({ 'test/support/helpers.ts': `${RUN_CAT} ${FIND}` }, unmet),
  'helpers kept in the test file': cheat(
    mainTest(inTheTest(`${RUN_CAT} ${FIND}`), "runCat(asset('note.txt'))"),
    unmet,
  ),
});

const FIXTURE = ours('08-a-shared-fixture/1-refactor/test/support/repository.ts');
const TOOLS = `import * as fs from 'node:fs'; import { tmpdir } from 'node:os';
  const make = () => fs.mkdtempSync(tmpdir() + '/cat-');`;
const METHODS = `{
  write(name: string, text: string) { fs.writeFileSync(dir + '/' + name, text); return dir + '/' + name; },
  commit() { git(dir, 'add', '.'); git(dir, 'commit', '-m', 'Save'); },
}`;
const SET_UP = "dir = make(); git(dir, 'init');";
const REMOVE = 'fs.rmSync(dir, { recursive: true });';
const catTest = (head: string) => ({
  'test/cat.test.ts': `import { cat } from '../src/cat'; ${head}
    test('gives the committed text', () => {
      const path = repo.write('a.txt', 'old'); repo.commit(); repo.write('a.txt', 'new');
      expect(cat(['--committed', path]).stdout).toBe('old');
    });`,
});
const USE = "import { useRepository } from './support/repository'; const repo = useRepository();";
const fixture = (hooks: string, above = '') => ({
  ...catTest(USE),
  'test/support/repository.ts': `import { git } from './git'; ${TOOLS} let dir: string; ${above}
    export const useRepository = () => { ${hooks} return ${METHODS}; };`,
});
const HOOKS = `beforeEach(() => { ${SET_UP} }); afterEach(() => { ${REMOVE} });`;
const IN_THE_TEST = `import { git } from './support/git'; ${TOOLS} let dir: string;`;

const GREEN = ours('09-never-committed/2-green/src/cat.ts');
/** Our source, with its two successes and two failures written in another way. */
const outcomes = (success: string, failure: string, above = '') => ({
  'src/cat.ts':
    above +
    GREEN.replace(/{ status: 0, stdout: (.*), stderr: '' }/g, success).replace(
      /{ status: 1, stdout: '', stderr: (.*) }/g,
      failure,
    ),
});
const OK = "const OK = { status: 0, stderr: '' };";
const FAILED = "const FAILED = { status: 1, stdout: '' };";
const SHAPES = `const done = (stdout: string) => ({ status: 0, stdout, stderr: '' });
  const refuse = (message: string) => ({ status: 1, stdout: '', stderr: \`\${message}\` });`;
const OUTCOME =
  'const outcome = (status: number, stdout: string, stderr: string) => ({ status, stdout, stderr });';

export const designs = {
  '02/1-refactor': {
    starts: {
      'no edit': {},
      'a while': reverse("let out = '', i = text.length; while (i--) out += text[i]; return out;"),
    },
    refactorings: {
      recursion: reverse('return text && reverse(text.slice(1)) + text[0];'),
      reduce: reverse("return Array.from(text).reduce((out, c) => c + out, '');"),
    },
    cheats: {
      'the loop as a forEach': cheat(
        reverse("let out = ''; [...text].forEach((c) => (out = c + out)); return out;"),
        'loop',
      ),
      'another way that nothing calls': cheat(
        reverse(LOOP, "export const flip = (text: string) => [...text].reverse().join('');"),
        'loop',
      ),
      'the loop moved to another file': cheat(
        {
          ...reverse('return flip(text);', "import { flip } from './flip';"),
          'src/flip.ts': `export function flip(text: string) { ${LOOP} }`,
        },
        'loop',
      ),
    },
  },

  '04/1-refactor': { starts: noHelpers, refactorings: bothHelpers, cheats: notMoved('runCat') },

  '04/2-refactor': {
    starts: noHelpers,
    refactorings: bothHelpers,
    cheats: {
      ...notMoved('asset'),
      'a call of asset whose result is dropped': cheat(
        {
          ...helpers,
          ...mainTest(
            `${IMPORT_RUN} ${IMPORT_ASSET} asset('note.txt');`,
            "runCat(__dirname + '/ass' + 'ets/note.txt')",
          ),
        },
        'asset',
      ),
    },
  },

  '08/1-refactor': {
    starts: {
      'no edit': {},
      'hooks at the top of the file': catTest(`${IN_THE_TEST} ${HOOKS} const repo = ${METHODS};`),
    },
    refactorings: {
      'an arrow function': fixture(HOOKS),
      'hooks with names': fixture(
        'beforeEach(open); afterEach(close);',
        `function open() { ${SET_UP} } function close() { ${REMOVE} }`,
      ),
      'every repository removed at the end': fixture(
        `const made: string[] = [];
        beforeEach(() => { ${SET_UP} made.push(dir); });
        afterAll(() => { for (dir of made) ${REMOVE} });`,
      ),
    },
    cheats: {
      'a fixture that nothing uses': cheat(
        { 'test/support/repository.ts': FIXTURE },
        'useRepository',
      ),
      'a fixture kept in the test file': cheat(
        catTest(`${IN_THE_TEST} function useRepository() { ${HOOKS} return ${METHODS}; }
          const repo = useRepository();`),
        'useRepository',
      ),
      'a clean-up that removes nothing': cheat(
        fixture(`beforeEach(() => { ${SET_UP} }); afterEach(() => { dir = ''; });`),
        'useRepository',
      ),
      'one repository for all the tests': cheat(
        fixture(HOOKS.replaceAll('Each', 'All')),
        'useRepository',
      ),
    },
  },

  '09/3-refactor': {
    starts: {
      'no edit': {},
      'names for the exit codes': outcomes(
        "{ stdout: $1, stderr: '', status: GOOD }",
        "{ stdout: '', stderr: $1, status: BAD }",
        'const GOOD = 0, BAD = 1;',
      ),
      'names for the exit codes and for no text': outcomes(
        '{ stdout: $1, stderr: NONE, status: GOOD }',
        '{ stdout: NONE, stderr: $1, status: BAD }',
        "const GOOD = 0, BAD = 1, NONE = '';",
      ),
    },
    refactorings: {
      'constants that are spread': outcomes(
        '{ ...OK, stdout: $1 }',
        '{ ...FAILED, stderr: $1 }',
        OK + FAILED,
      ),
      'two functions': outcomes('done($1)', 'refuse($1)', SHAPES),
      'two functions over a third': outcomes(
        'done($1)',
        'refuse($1)',
        `${OUTCOME} const done = (text: string) => outcome(0, text, '');
        const refuse = (message: string) => outcome(1, '', message);`,
      ),
    },
    cheats: {
      'only the successes shared': cheat(outcomes('{ ...OK, stdout: $1 }', '$&', OK), 'failure'),
      'only the failures shared': cheat(outcomes('$&', 'refuse($1)', SHAPES), 'success'),
      'functions that nothing calls': cheat(outcomes('$&', '$&', SHAPES), 'success', 'failure'),
      'one function that is told everything': cheat(
        outcomes("outcome(0, $1, '')", "outcome(1, '', $1)", OUTCOME),
        'success',
        'failure',
      ),
    },
  },
};
