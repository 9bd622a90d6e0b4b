import { pageRunner } from '../../support/page-runner';

const page = pageRunner();
const SOURCE = { 'src/one.ts': '/** The least. */\nexport const one = (n: number) => n;' };
const IMPORT = "import { one } from '../src/one';\n";
const TEST = 'test/a.test.ts';

/** Asks about the place of the `|`, if there is one. */
const ask = (task, code, others = {}) =>
  page.call(
    'ask',
    task,
    { ...SOURCE, ...others, [TEST]: code.replace('|', '') },
    TEST,
    code.indexOf('|'),
  );

it.each([
  ["one('1');", "'1'", 'not assignable'],
  ['const f = (n) => n;', 'n', "implicitly has an 'any' type"],
  ['document;', 'document', 'Cannot find name'],
  ['one(1; nothing;', ';', "')' expected"],
  ['expect(one).toBeCalled();', 'toBeCalled', 'Write toHaveBeenCalled instead'],
])('marks the mistake in `%s`', async (code, marked, words) => {
  const [{ from, to, message }] = await ask('errors', IMPORT + code);
  expect([(IMPORT + code).slice(from, to), message]).toEqual([
    marked,
    expect.stringContaining(words),
  ]);
});

it('follows the files from one question to the next', async () => {
  const code = "import { two } from '../src/two';\nconsole.log(two, setTimeout(() => {}).unref());";
  expect(await ask('errors', code)).toHaveLength(1);
  expect(await ask('errors', code, { 'src/two.ts': 'export const two = 2;' })).toEqual([]);
  expect(await ask('errors', code, { 'src/two.ts': 'export const three = 3;' })).toHaveLength(1);
});

it.each([
  ['desc|', 'describe', 'var'],
  ['expect(1).|', 'toEqual', 'method'],
  ['jest.|', 'spyOn', 'function'],
  ["import { | } from '../src/one';", 'one', 'const'],
])('completes `%s`', async (code, label, kind) => {
  expect(await ask('complete', code)).toContainEqual({ label, kind, rank: expect.any(String) });
});

it('shows a type and its comment', async () => {
  expect(await ask('hover', `${IMPORT}o|ne(1);`)).toEqual({
    from: IMPORT.length,
    to: IMPORT.length + 3,
    signature: expect.stringContaining('one(n: number): number'),
    docs: 'The least.',
  });
  expect((await ask('hover', 'expect(1).to|Be(1);')).docs).toContain('Object.is');
  expect(await ask('hover', ' | ')).toBeUndefined();
});

it.each(['notes.md', 'gone.ts'])('has nothing to say of %s', async (path) => {
  expect(await page.call('ask', 'errors', { 'notes.md': '# (' }, path)).toEqual([]);
});

it.each([
  ['a slip in a name of its', 'consle.log(1);', "Did you mean 'console'?"],
  ['an error that they take away', '// @ts-expect-error\nprocess;', 'Unused'],
  ['a clash with them', 'declare global { var process: 1; }', 'Subsequent variable'],
  [
    'a clash with Error',
    'class E extends Error { static captureStackTrace = 1; }',
    'incorrectly extends',
  ],
])("checks with Node's types where they matter: %s", async (_, code, words) => {
  expect((await ask('errors', code))[0].message).toContain(words);
});
