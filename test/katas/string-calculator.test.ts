import { unmetGoals } from '../support/goals';

const [SOURCE, TESTS] = ['src/string-calculator.ts', 'test/string-calculator.test.ts'];
const unmet = (step, source) => unmetGoals('string-calculator', step, { [SOURCE]: source });
const add = (body, above = '') => `${above} export function add(text: string): number { ${body} }`;

const SUM = 'const sum = (all: number[]) => all.reduce((a, b) => a + b, 0);';
const READ = String.raw`const read = (text: string) => {
  const [own, rest] = text.startsWith('//') ? [text[2], text.slice(4)] : [',', text];
  return rest.split(own).flatMap((it) => it.split('\n')).map((it) => +it);
};`;
const THROW = `const bad = read(text).filter((n) => n < 0);
  if (bad.length) throw new Error('negatives not allowed: ' + bad.join(', '));`;
const GUARD = `const guard = (text: string) => { ${THROW} };`;

describe('two jobs', () => {
  it.each([
    ['only the sum moved out', add("return sum(text.split(',').map(Number));", SUM)],
    [
      'only the reading moved out',
      add(
        'let total = 0; for (const n of read(text)) total += n; return total;',
        "const read = (text: string) => text.split(',').map(Number);",
      ),
    ],
    [
      'helpers inside add',
      add(`${SUM} function read() { return text.split(',').map(Number); } return sum(read());`),
    ],
  ])('are separate with %s', async (_, source) => {
    expect(await unmet(4, source)).toEqual([]);
  });

  it.each([
    ['one chain', add("return text.split(',').map(Number).reduce((a, b) => a + b);")],
    [
      'recursion',
      add(
        "const [first, ...rest] = text.split(','); return text ? Number(first) + add(rest.join()) : 0;",
      ),
    ],
    [
      'both in a helper',
      add(
        'return all(text);',
        "function all(text: string) { let total = 0; text.split(',').forEach((it) => (total += +it)); return total; }",
      ),
    ],
  ])('are not separate with %s', async (_, source) => {
    expect(await unmet(4, source)).toHaveLength(1);
  });
});

describe('a table of examples', () => {
  const ONE = "it('is empty', () => expect(add('')).toBe(0));";
  const CHECK = '(text) => expect(add(text)).toBe(3)';
  const unmetBy = (tests) =>
    unmetGoals('string-calculator', 5, {
      [SOURCE]: add('return sum(read(text));', SUM + READ),
      [TESTS]: `import { add } from '../src/string-calculator';\n${ONE}\n${tests}`,
    });

  it.each([
    ['test.each', `test.each(['3', '1,2'])('adds %s', ${CHECK});`],
    [
      'a template',
      "it.each`\ntext\n${'3'}\n${'1,2'}\n`('adds $text', ({ text }) => expect(add(text)).toBe(3));",
    ],
    ['a loop', "for (const text of ['3', '1,2']) it(text, () => expect(add(text)).toBe(3));"],
  ])('may be %s', async (_, tests) => {
    expect(await unmetBy(tests)).toEqual([]);
  });

  it.each([
    ['no table', "it('adds', () => expect(add('1,2')).toBe(3));"],
    ['a table that is skipped', `it.skip.each(['3'])('adds %s', ${CHECK});`],
  ])('is not there with %s', async (_, tests) => {
    expect(await unmetBy(tests)).toHaveLength(1);
  });
});

const branches = (first, second) =>
  add(
    String.raw`return sum(text[0] === '/' ? ${first}text.slice(4).split(text[2])${second} : ${first}text.split(/[,\n]/)${second});`,
    SUM + (first && 'const convert = (all: string[]) => all.map((it) => parseInt(it) || 0);'),
  );

it.each([
  ['one reader', 6, add('return sum(read(text));', SUM + READ), 0],
  ['two branches that share the conversion', 6, branches('convert(', ')'), 0],
  ['two branches that each convert', 6, branches('', '.map(Number)'), 1],
  ['a guard beside add', 7, add('guard(text); return sum(read(text));', SUM + READ + GUARD), 0],
  ['a guard inside add', 7, add(`${GUARD} guard(text); return sum(read(text));`, SUM + READ), 0],
  ['a throw in add', 7, add(`${THROW} return sum(read(text));`, SUM + READ), 1],
  [
    'a throw in an arrow add',
    7,
    `${SUM + READ} export const add = (text: string) => { ${THROW} return sum(read(text)); };`,
    1,
  ],
  [
    'a named limit',
    8,
    add(
      'guard(text); const tooBig = 1001; return sum(read(text).filter((n) => n < tooBig));',
      SUM + READ + GUARD,
    ),
    0,
  ],
  [
    'a bare limit',
    8,
    add('guard(text); return sum(read(text).filter((n) => 1_001 > n));', SUM + READ + GUARD),
    1,
  ],
])('judges %s in step %i', async (_, step, source, unmetCount) => {
  expect(await unmet(step, source)).toHaveLength(unmetCount);
});
