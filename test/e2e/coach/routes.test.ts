// Good TDD that differs from the reference must get through.
import { game, IMPORT, learner, says, SOURCE, TESTS, WHOLE_GAME } from '../../support/learner';

const done = { done: true, missing: [] };
const OWN_RULES =
  "it('takes rules', () => expect(new FizzBuzz(new Map([[7, 'Whizz']])).generate()[6]).toBe('Whizz'));\n";

it('takes other examples and other names', async () => {
  const me = await learner({ at: 8 });
  expect(await me.addTest(says(9, 'Fizz'))).toMatchObject({ phase: 'green', codes: [] });
  expect(await me.save({ [SOURCE]: game("(n % 3 ? `${n}` : 'Fizz')") })).toMatchObject({
    phase: 'refactor',
    codes: [],
  });
  expect(await me.next()).toMatchObject({ ...done, step: 9, phase: 'red' });
});

it('takes one it.each as one test, and a later test that passes at once', async () => {
  const me = await learner({ at: 9 });
  const table =
    "it.each([5, 20, 25])('buzzes at %i', (n) => expect(new FizzBuzz().generate()[n - 1]).toBe('Buzz'));";
  expect(await me.addTest(table)).toMatchObject({ phase: 'green', codes: [] });
  expect(
    await me.save({ [SOURCE]: game("(n % 3 ? (n % 5 ? `${n}` : 'Buzz') : 'Fizz')") }),
  ).toMatchObject({ codes: [] });
  expect(await me.next()).toMatchObject({ ...done, step: 10, phase: 'refactor' });
  expect(await me.next()).toMatchObject({ ...done, step: 11, codes: [] });
});

it('takes the whole solution in step 03, and the tests after it', async () => {
  const me = await learner({ at: 3 });
  await me.addTest("it('has 100', () => expect(new FizzBuzz().generate()).toHaveLength(100));");
  expect(await me.save({ [SOURCE]: WHOLE_GAME })).toMatchObject({
    phase: 'refactor',
    codes: ['ahead-of-tests'],
  });
  const examples = [
    [1, '1'],
    [2, '2'],
    [98, '98'],
    [3, 'Fizz'],
    [99, 'Fizz'],
    [5, 'Buzz'],
    [100, 'Buzz'],
    [15, 'FizzBuzz'],
    [90, 'FizzBuzz'],
  ];
  for (const test of [...examples.map(([n, word]) => says(n, word)), '', OWN_RULES]) {
    expect(await me.next()).toMatchObject(done);
    expect((await me.addTest(test)).codes).not.toContain('never-red');
  }
  expect(await me.next()).toMatchObject({ ...done, finished: true });
});

it('takes extra modules, and says which tests it cannot judge', async () => {
  const me = await learner({ at: 7 });
  await me.addTest(says(3, 'Fizz'));
  const report = await me.save({
    'src/word.ts': "export const word = (n: number): string => (n === 3 ? 'Fizz' : `${n}`);",
    [SOURCE]: `import { word } from './word';\n${game('word(n)')}`,
    'test/word.test.ts':
      "import { word } from '../src/word';\nit('words', () => expect(word(3)).toBe('Fizz'));",
  });
  expect(report).toMatchObject({
    phase: 'refactor',
    codes: [],
    notes: [expect.stringContaining('"words" cannot run on our finished code')],
  });
  expect(await me.next()).toMatchObject({ ...done, step: 8, phase: 'red' });
  expect((await me.next()).done).toBe(false);
});

it.each([
  [
    'a constant',
    "export const THIRD = 'Fizz';\n",
    "import { FizzBuzz, THIRD } from '../src/fizz-buzz';",
    'expect(new FizzBuzz().generate()[2]).toBe(THIRD)',
  ],
  [
    'a function',
    'export const at = (n: number) => new FizzBuzz().generate()[n - 1];\n',
    "import { at } from '../src/fizz-buzz';",
    "expect(at(3)).toBe('Fizz')",
  ],
])(
  'has no dead end when every test uses %s that the reference lacks',
  async (_, extra, imports, assertion) => {
    const me = await learner({ at: 7 });
    const red = await me.save({
      [SOURCE]: extra + game('`${n}`'),
      [TESTS]: `${imports}\nit('fizzes', () => ${assertion});`,
    });
    expect(red).toMatchObject({ phase: 'green', codes: [] });
    expect(await me.save({ [SOURCE]: extra + game("(n === 3 ? 'Fizz' : `${n}`)") })).toMatchObject({
      phase: 'refactor',
      codes: ['test-removed'],
    });
    expect(await me.next()).toMatchObject({
      done: true,
      said: expect.arrayContaining([expect.stringContaining('count for this step')]),
    });
  },
);

it.each([
  [
    'an import of the file to come',
    TESTS,
    `${IMPORT}it('exists', () => expect(new FizzBuzz()).toBeTruthy());`,
  ],
  [
    'JavaScript',
    'test/a.test.js',
    `${IMPORT}it('exists', () => expect(new FizzBuzz()).toBeTruthy());`,
  ],
])('takes a first red with %s', async (_, file, test) => {
  const me = await learner();
  expect(await me.save({ [file]: test })).toMatchObject({ light: 'amber', phase: 'green' });
  expect(await me.save({ [SOURCE]: 'export class FizzBuzz {}' })).toMatchObject({
    phase: 'refactor',
    codes: [],
  });
  expect(await me.next()).toMatchObject(done);
});

it('gives free practice the light, the phase and the advice that needs no reference', async () => {
  const me = await learner({ name: null });
  const failing = (name) => `it('${name}', () => expect(1).toBe(2));\n`;
  expect(await me.save({ 'test/a.test.ts': failing('a') + failing('b') })).toMatchObject({
    kata: null,
    step: null,
    phase: 'green',
    codes: ['several-tests'],
  });
  expect(await me.save({ 'test/a.test.ts': "it('a', () => {});" })).toMatchObject({
    phase: 'refactor',
    codes: ['no-assertion'],
    lights: ['red', 'green'],
  });
  await expect(me.next()).rejects.toThrow('free practice has no steps');
});
