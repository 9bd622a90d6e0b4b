// What the editor can do to the code. `«` and `»` stand round the selection, or `|` at the cursor.
import { pageRunner } from '../../support/page-runner';

const page = pageRunner();
const [TEST, SOURCE, OTHER] = ['test/game.test.ts', 'src/game.ts', 'src/my règles.ts'];
const MARKERS = /[«»|]/g;

function parse(marked) {
  const [path, text] = Object.entries<string>(marked).find(([, it]) => it.match(MARKERS));
  const [from, end = from + 1] = [...text.matchAll(MARKERS)].map(({ index }) => index);
  const texts = Object.fromEntries(
    Object.entries<string>(marked).map(([name, it]) => [name, it.replace(MARKERS, '')]),
  );
  return [texts, { path, from, to: end - 1, sourcePath: SOURCE }];
}

const titles = async (marked) =>
  (await page.call('ask', 'actions', ...parse(marked))).map(({ title }) => title);

const apply = (marked, title, answer = '') =>
  page.call('ask', 'apply', ...parse(marked), title, answer);

const importing = (names) => `import { ${names} } from '../src/game';\n`;

describe('rename', () => {
  it.each([
    [
      'a function, from its use in a test',
      { [TEST]: `${importing('a')}|a();`, [SOURCE]: 'export function a() {}' },
      { [TEST]: `${importing('b')}b();`, [SOURCE]: 'export function b() {}' },
    ],
    [
      'a method, and no word in a string',
      { [TEST]: `${importing('G')}new G().a('a');`, [SOURCE]: 'export class G { a|(s = "") {} }' },
      { [TEST]: `${importing('G')}new G().b('a');`, [SOURCE]: 'export class G { b(s = "") {} }' },
    ],
    [
      'a name that is exported apart',
      { [TEST]: `${importing('a')}a|;`, [SOURCE]: 'const a = 1;\nexport { a };' },
      { [TEST]: `${importing('b')}b;`, [SOURCE]: 'const b = 1;\nexport { b };' },
    ],
    [
      'a variable, and not the property that it fills',
      { [TEST]: `${importing('a')}const o = { a };\n|a;`, [SOURCE]: 'export const a = 1;' },
      { [TEST]: `${importing('b')}const o = { a: b };\nb;`, [SOURCE]: 'export const b = 1;' },
    ],
  ])('renames %s', async (_, before, texts) => {
    expect(await apply(before, 'Rename', 'b')).toEqual({ texts });
  });

  it.each([
    ['const |a = 1;', '2b', /"2b" cannot be a name/],
    ['const |a = 1;', 'class', /a word of TypeScript's/],
    ['const |a = 1, b = 2;', 'b', /would break.*Cannot redeclare/],
    ['const |a = 1;\nconst f = (b: number) => a + b;', 'b', /b is in use/],
    ['const b = 1;\nconst f = (|a: number) => a + b;', 'b', /b is in use/],
    ['|expect(1);', 'b', /not yours/],
    ['const a = |1;', 'b', /cursor on a name/],
    ['const |a = (;', 'b', /syntax error.*src\/game.ts:1/],
  ])('refuses to give `%s` the name %s', async (code, name, why) => {
    expect((await apply({ [SOURCE]: code }, 'Rename', name)).refusal).toMatch(why);
  });
});

it.each([
  [
    'Extract to constant here',
    'function f(n: number) {\n  return n % «3»;\n}\n',
    'function f(n: number) {\n  const made = 3;\n  return n % made;\n}\n',
  ],
  [
    'Extract to constant at the top of the file',
    'function f(n: number) {\n  return n % |3;\n}\n',
    'const made = 3;\nfunction f(n: number) {\n  return n % made;\n}\n',
  ],
  [
    'Extract to function at the top of the file',
    'function f(n: number) {\n  return «n % 3 === 0»;\n}\n',
    'function f(n: number) {\n  return made(n);\n}\n\nfunction made(n: number) {\n  return n % 3 === 0;\n}\n',
  ],
  [
    "Extract to method in class 'G'",
    'class G {\n  f(n: number) {\n    return «n + 1»;\n  }\n}\n',
    'class G {\n  f(n: number) {\n    return this.made(n);\n  }\n\n  private made(n: number) {\n    return n + 1;\n  }\n}\n',
  ],
  [
    'Inline variable',
    'function f(n: number) {\n  const |a = n + 1;\n  return a * 2;\n}\n',
    'function f(n: number) {\n  return (n + 1) * 2;\n}\n',
  ],
])('can do "%s"', async (title, before, after) => {
  expect(await titles({ [SOURCE]: before })).toContain(title);
  expect(await apply({ [SOURCE]: before }, title, 'made')).toEqual({ texts: { [SOURCE]: after } });
});

it.each([
  ['a new file', {}, ''],
  ['a file that is there', { [OTHER]: 'export const x = 1;\n' }, 'export const x = 1;'],
])('moves a function to %s, and mends the imports', async (_, others, kept) => {
  const before = {
    ...others,
    [TEST]: `${importing('a, b')}a(), b();`,
    [SOURCE]: 'export function a() {\n  return |1;\n}\nexport const b = () => a();\n',
  };
  const { texts } = await apply(before, 'Move a to another file', OTHER);
  expect(texts[OTHER]).toContain('export function a() {\n  return 1;\n}');
  expect(texts[OTHER]).toContain(kept);
  expect(texts[SOURCE]).toMatch(/^import { a } from '.\/my règles';\s+export const b/);
  expect(texts[TEST]).toContain("import { a } from '../src/my règles';");
});

it.each([
  [
    'Add import from "../src/game"',
    { [TEST]: '|new Game();', [SOURCE]: 'export class Game {}' },
    { [TEST]: `${importing('Game')}\nnew Game();` },
  ],
  [
    'Create class Game in src/game.ts',
    { [TEST]: '|new Game();' },
    { [TEST]: `${importing('Game')}\nnew Game();`, [SOURCE]: 'export class Game {}\n' },
  ],
  [
    'Create class Game in src/game.ts',
    { [TEST]: `${importing('Game')}|new Game('a');` },
    { [SOURCE]: 'export class Game {\n  constructor(value: string) {}\n}\n' },
  ],
  [
    'Create function mean in src/game.ts',
    {
      [TEST]: `${importing('mean')}const n = 2;\n|mean([1], n, [], true);`,
      [SOURCE]: 'export {};',
    },
    {
      [SOURCE]:
        'export {};\n\nexport function mean(value: number[], n: number, value3: unknown[], value4: boolean) {}\n',
    },
  ],
  [
    'Create function half in src/game.ts',
    { [SOURCE]: 'export const a = |half(2);\n' },
    { [SOURCE]: 'export const a = half(2);\n\nfunction half(value: number) {}\n' },
  ],
  [
    'Create method roll in class Game',
    { [TEST]: `${importing('Game')}|new Game().roll(5);`, [SOURCE]: 'export class Game {}' },
    { [SOURCE]: 'export class Game {\n  roll(value: number) {}\n}' },
  ],
  [
    'Create method of in class Game',
    { [TEST]: `${importing('Game')}|Game.of();`, [SOURCE]: 'export class Game {\n  a = 1;\n}' },
    { [SOURCE]: 'export class Game {\n  a = 1;\n\n  static of() {}\n}' },
  ],
  [
    'Export Game from src/game.ts',
    { [TEST]: '|new Game();', [SOURCE]: '// Mine\nclass Game {}' },
    { [TEST]: `${importing('Game')}\nnew Game();`, [SOURCE]: '// Mine\nexport class Game {}' },
  ],
  [
    'Export a from src/game.ts',
    { [TEST]: `|${importing('a')}`, [SOURCE]: 'const a = 1;' },
    { [SOURCE]: 'export const a = 1;' },
  ],
  [
    'Create method add in class Game',
    {
      [TEST]: `${importing('Game')}import { P } from '../src/p';\n|new Game().add(new P());`,
      [SOURCE]: 'export class Game {}',
      'src/p.ts': 'export class P {}',
    },
    { [SOURCE]: "import { P } from './p';\n\nexport class Game {\n  add(value: P) {}\n}" },
  ],
])('offers the quick fix "%s" for %j', async (title, before, texts) => {
  expect((await titles(before))[0]).toBe(title);
  expect(await apply(before, title)).toEqual({ texts });
});

it.each([
  ['a name that is not called', { [TEST]: '|nothing;' }],
  ["a method of someone else's class", { [TEST]: '|[1].nothing();' }],
  ['a package', { [TEST]: "|import { a } from 'nothing';" }],
  ['a file outside the workspace', { [TEST]: "|import { a } from '../../a';" }],
])('creates nothing for %s', async (_, marked) => {
  expect((await titles(marked)).filter((title) => title.startsWith('Create'))).toEqual([]);
});

it('names the quick fixes of each error', async () => {
  const [error] = await page.call('ask', 'errors', { [TEST]: 'new Game();' }, TEST, SOURCE);
  expect(error.fixes).toEqual(['Create class Game in src/game.ts']);
});

it('formats a file, and leaves its strings alone', async () => {
  const messy = 'function f( a:number ){\n\t\tif(a){return `a  \n b`\n}\n}';
  expect(await apply({ [SOURCE]: `|${messy}` }, 'Format')).toEqual({
    texts: { [SOURCE]: 'function f(a: number) {\n  if (a) {\n    return `a  \n b`;\n  }\n}' },
  });
});

it('finds a definition in another file, and none in a library', async () => {
  const find = (code) =>
    page.call('ask', 'definition', ...parse({ [TEST]: code, [SOURCE]: '\nexport const a = 1;' }));
  expect(await find(`${importing('a')}|a;`)).toEqual({ path: SOURCE, from: 14, to: 15 });
  expect(await find('|expect;')).toBeUndefined();
});

it.each([
  ['const |d = n * 2;\nreturn [1].map((n) => d + n);', /n means something else/],
  ['const |d = n;\nn = 5;\nreturn d + n;', /n changes after/],
  ['const |d = n; // mine\nreturn d;', /comment/],
])('refuses to inline in %j', async (body, why) => {
  const marked = { [SOURCE]: `function f(n: number) {\n${body}\n}` };
  expect((await apply(marked, 'Inline variable')).refusal).toMatch(why);
});
