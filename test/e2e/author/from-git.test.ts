import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  historyOf,
  kataFrom,
  MINUS,
  PLUS,
  says,
  sign,
  SOURCE,
  TESTS,
  tests,
  TWO_SIGNS,
  ZERO,
} from '../../support/author';
import { kata, kataJson } from '../../support/commands';
import { contents, folder, read } from '../../support/folders';

const FIRST = [
  ['red: one is plus', tests(PLUS)],
  ['green', sign("'plus'")],
];

describe('a history with a commit for each phase', () => {
  const source = historyOf([
    ['Begin', { 'README.md': 'Signs', 'package.json': {} }],
    ...FIRST,
    ['Half a test', tests(PLUS, 'it(')],
    ['wip', tests(PLUS, MINUS)],
    ['Try', sign("n ? 'plus' : 'minus'")],
    ['green', sign("n === -1 ? 'minus' : 'plus'")],
    ['Tidy', sign(TWO_SIGNS)],
    ['Write notes', { 'README.md': 'More' }],
    ['Unfinished', tests(PLUS, MINUS, ZERO)],
  ]);

  it('gives a step for each cycle, and says what it left out', async () => {
    const before = contents(source, ['.']);
    const { shape, leftOut, breaches, kata: made, dir } = await kataFrom(source);
    expect(shape).toEqual(['01-one-is-plus: red green', '02-says-minus-for-1: red green refactor']);
    expect(leftOut).toEqual([
      'Begin: it holds no new code',
      'Half a test: it is a slip: the tests could not run',
      'Try: it is one more try at the same red',
      'Write notes: the code is as in an earlier commit',
      'Unfinished: no green came after it',
    ]);
    expect(made.steps.map(({ phases }) => phases[0].fails)).toEqual([
      { file: TESTS, code: 'TS2307' },
      { test: 'says minus for -1', message: 'Received: "plus"' },
    ]);
    expect(read(dir, 'steps/02-says-minus-for-1/README.md')).toContain(
      `\`\`\`ts 3-refactor/${SOURCE}\n${sign(TWO_SIGNS)[SOURCE]}\`\`\``,
    );
    expect(breaches).toEqual([]);
    expect(contents(source, ['.'])).toEqual(before);
  });

  it('says the same as a command, with the prose that is left to write', () => {
    const made = kataJson(['new', 'signs', '--from', source, '--timeout', '60'], folder());
    expect(made).toMatchObject({ status: 0, name: 'signs', breaches: [] });
    expect(made.leftOut[0]).toEqual({
      commit: expect.stringMatching(/^\w{40}$/),
      subject: 'Begin',
      reason: 'it holds no new code',
    });
    expect(made.unwritten).toContainEqual({ file: 'steps/01-one-is-plus/step.json', marks: 6 });
  });
});

it('drafts the second red of a test as a task for the code', async () => {
  const { kata: made } = await kataFrom(historyOf([FIRST[0], ['stub', sign("''")], FIRST[1]]));
  expect(made.steps[0].phases[1]).toMatchObject({
    file: SOURCE,
    task: 'TODO: Write just enough code for the test to run.',
  });
});

it('finds the reds in commits that hold a test together with its code', async () => {
  const { shape, breaches } = await kataFrom(
    historyOf([
      ['change', { ...tests(PLUS), ...sign("'plus'") }],
      ['change', { ...tests(PLUS, MINUS), ...sign(TWO_SIGNS) }],
      [
        'change',
        {
          ...tests(PLUS, MINUS, ZERO, says(0.5, 'zero')),
          ...sign(`n >= 0 && n < 1 ? 'zero' : ${TWO_SIGNS}`),
        },
      ],
    ]),
  );
  expect(shape.map((it) => it.split(': ')[1])).toEqual(['red green', 'red green', 'green']);
  expect(breaches).toEqual([]);
});

const renamed = (files) =>
  Object.fromEntries(
    Object.entries<string>(files).map(([path, text]) => [
      path,
      text.replace(/sign(?=[( ])/g, 'signOf'),
    ]),
  );

it.each([
  [
    'a test that passes at once',
    [tests(PLUS, says(2, 'plus'))],
    { addsBehaviour: false, breaks: false },
  ],
  [
    'a rename',
    [renamed({ ...tests(PLUS), ...sign("'plus'") })],
    { addsBehaviour: false, breaks: true },
  ],
  ['a change of mind', [tests(says(1, '+')), sign("'+'")], { addsBehaviour: true, breaks: true }],
  [
    'a test that takes the place of another',
    [tests(MINUS), sign(TWO_SIGNS)],
    { drops: ['says plus for 1'] },
  ],
])('declares what %s does', async (_, changes, settings) => {
  const { kata: made, breaches } = await kataFrom(
    historyOf([...FIRST, ...changes.map((it) => ['change', it])]),
  );
  expect(made.steps).toMatchObject([{ breaks: false }, settings]);
  expect(breaches).toEqual([]);
});

it('hands over code that was there first, and only the other files that the tests need', async () => {
  const loose = { [SOURCE]: "export const sign = (n) => 'plus';\n" };
  const others = { 'tsconfig.json': { compilerOptions: { strict: false } }, 'notes.txt': '' };
  const { dir, breaches } = await kataFrom(
    historyOf([
      ['Old code', { ...loose, ...others }],
      ['Pin it', tests(PLUS)],
    ]),
  );
  expect(Object.keys(contents(join(dir, 'steps/01-pin-it/given'), ['.'])).sort()).toEqual([
    SOURCE,
    'tsconfig.json',
  ]);
  expect(breaches).toEqual([]);
});

it('hands over the new files of a commit whose subject begins "given:"', async () => {
  const spec = (more = '') => ({
    'test/twice.test.ts': `import { twice } from '../src/twice';
      it('doubles 2', () => expect(twice(2)).toBe(4)); ${more}`,
  });
  const twice = (sum) => ({ 'src/twice.ts': `export const twice = (n: number) => ${sum};` });
  const {
    dir,
    kata: made,
    breaches,
  } = await kataFrom(
    historyOf([
      ...FIRST,
      ['given: code with a bug', { ...twice('n * n'), ...spec() }],
      ['red: find the bug', spec("it('doubles 3', () => expect(twice(3)).toBe(6));")],
      ['green', twice('n + n')],
    ]),
  );
  expect(made.steps.map(({ title }) => title)).toEqual(['One is plus', 'Find the bug']);
  expect(Object.keys(contents(join(dir, 'steps/02-find-the-bug/given'), ['.'])).sort()).toEqual([
    'src/twice.ts',
    'test/twice.test.ts',
  ]);
  expect(breaches).toEqual([]);
});

it.each([
  ['no history', () => folder(tests(PLUS)), 'has no history'],
  ['no green', () => historyOf([FIRST[0]]), "Cannot find module '../src/sign'"],
])('writes nothing from a folder with %s, and says why', (_, source, why) => {
  const cwd = folder();
  expect(kata(['new', 'signs', '--from', source()], cwd)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(why),
  });
  expect(existsSync(join(cwd, 'signs'))).toBe(false);
});
