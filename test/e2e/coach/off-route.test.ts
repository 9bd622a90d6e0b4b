import { read } from '../../support/folders';
import { game, IMPORT, learner, says, SOURCE, TESTS } from '../../support/learner';

const WALLET = "import { Wallet } from '../src/wallet';\n";

it('sees the red of a step beside a rule of their own, and is silent once that is marked', async () => {
  const me = await learner({ name: 'wallet', at: 6 });
  const [source, own] = ['src/wallet.ts', 'test/own.test.ts'];
  const rule = `${WALLET}it('refuses debts', () => expect(() => new Wallet().add(-5)).toThrow());\n`;
  const spends =
    "it('spends', () => { const w = new Wallet(9); w.spend(4); expect(w.balance).toBe(5); });";
  const strict = read(me.dir, source).replace(
    'this.money +=',
    "if (amount < 0) throw new Error('no');\n$&",
  );
  expect((await me.save({ [source]: strict, [own]: rule })).advice[0].message).toContain('[own]');
  expect((await me.save({ [own]: rule + spends })).phase).toBe('green');
  const spending = strict.replace(/}\s*$/, 'spend(amount: number) { this.money -= amount; } }');
  expect((await me.save({ [source]: spending })).codes).toEqual(['wrong-expectation']);
  expect((await me.save({ [own]: rule.replace('debts', 'debts [own]') + spends })).codes).toEqual(
    [],
  );
  expect((await me.next()).done).toBe(true);
});

it('does not trust a test of something else', async () => {
  const me = await learner({ name: 'legacy-stats', at: 6 });
  await me.save({
    'src/mine.ts': 'export const ANSWER: number = 1;',
    'test/mine.test.ts':
      "import { ANSWER } from '../src/mine';\nit('is', () => expect(ANSWER).toBe(2));",
  });
  await me.save({
    'src/mine.ts': 'export const ANSWER: number = 2;',
    'src/person.ts': `${read(me.dir, 'src/person.ts')}export const salaryOf = (p: Person) => Number(p.salary.slice(1));`,
  });
  expect(await me.next()).toMatchObject({
    done: false,
    said: [expect.stringContaining('none of them tries')],
  });
});

it("tells a later step's test from this step's", async () => {
  const report = await (await learner({ at: 7 })).addTest(says(5, 'Buzz'));
  expect(report).toMatchObject({
    codes: ['other-step'],
    task: expect.stringContaining('ahead of this step'),
  });
});

it.each([
  [
    "a later step's test, beside code for this one that nothing tests",
    says(5, 'Buzz'),
    "(n === 5 ? 'Buzz' : n === 3 ? 'Fizz' : `${n}`)",
    false,
  ],
  ['another example of the same rule', says(6, 'Fizz'), "(n % 3 ? `${n}` : 'Fizz')", true],
])('judges %s', async (_, test, answer, done) => {
  const me = await learner({ at: 7 });
  await me.addTest(test);
  await me.save({ [SOURCE]: game(answer) });
  expect((await me.next()).done).toBe(done);
});

it('keeps a list of todos, ticks it, and lets it by', async () => {
  const me = await learner({ at: 7 });
  const before = read(me.dir, TESTS);
  await me.addTest("it.todo('3 gives Fizz'); it.todo('five');");
  await me.save({ [TESTS]: `${before}${says(3, 'Fizz')}it.todo('five');` });
  expect(await me.save({ [SOURCE]: game("(n === 3 ? 'Fizz' : `${n}`)") })).toMatchObject({
    todo: ['five'],
    todoDone: ['3 gives Fizz'],
    codes: [],
  });
  expect((await me.next()).done).toBe(true);
});

it.each(['toMatchSnapshot', 'toMatchInlineSnapshot'])(
  'writes a %s only when asked',
  async (matcher) => {
    const me = await learner({ name: 'legacy-stats' });
    const test = `import { PayReport } from '../src/pay-report';
const people = [{ name: 'A', age: 68, salary: '£27888' }, { name: 'B', age: 49, salary: '£67137' }, { name: 'C', age: 70, salary: '£70472' }];
it('pins', () => { expect(new PayReport().toJson(people, 20, 20000)).${matcher}(); });`;
    const shown = await me.save({ 'test/pin.test.ts': test });
    expect(shown).toMatchObject({
      light: 'red',
      due: 'Read the snapshot, and approve it',
      codes: [],
    });
    expect(shown.verdict.tests[0].message).toContain('55165');
    expect((await me.save()).light).toBe('red');
    expect((await me.coach.approve()).approved).toHaveLength(1);
    expect(await me.save()).toMatchObject({ light: 'green', phase: 'refactor', codes: [] });
    await me.coach.undo();
    expect((await me.save()).light).toBe('red');
    await me.coach.approve();
    expect((await me.next()).done).toBe(true);
  },
);

it('stays at red for a first test that never names the class', async () => {
  const report = await (
    await learner()
  ).save({ [TESTS]: "it('adds', () => expect(1 + 1).toBe(2));" });
  expect(report).toMatchObject({ light: 'green', phase: 'red' });
});

it('does not excuse a false test for the text that it expects', async () => {
  const me = await learner({ name: 'cat', at: 5 });
  const path = 'test/main.test.ts';
  const test = "it('fails', () => expect(runCat('missing.txt').stderr).toContain('ENOENT'));";
  expect((await me.save({ [path]: read(me.dir, path) + test })).codes).toEqual([
    'wrong-expectation',
  ]);
});

it.each([
  [
    2,
    { [TESTS]: `${IMPORT}it('runs', () => expect(new FizzBuzz().generate()).not.toThrow());` },
    'Wrap the call',
  ],
  [
    7,
    { [TESTS]: `${IMPORT}it('fizzes', () => expect(new FizzBuzz().generate[2]).toBe('Fizz'));` },
    'generate()',
  ],
  [
    1,
    {
      'src/fizzbuzz.ts': 'export class FizzBuzz {}',
      [TESTS]: `${IMPORT}it('is', () => expect(new FizzBuzz()).toBeDefined());`,
    },
    'Rename it',
  ],
  [
    1,
    {
      [SOURCE]: 'class FizzBuzz {}',
      [TESTS]: `${IMPORT}it('is', () => expect(new FizzBuzz()).toBeDefined());`,
    },
    'Write export',
  ],
])('names a slip in step %i (%#)', async (at, files, words) => {
  const { advice } = await (await learner({ at })).save(files);
  expect(advice[0]).toEqual({ code: 'slip', message: expect.stringContaining(words) });
});

it('asks for a test of the example that fails, before its code', async () => {
  const me = await learner({ at: 8 });
  await me.addTest(says(6, 'Fizz'));
  await me.save({ [SOURCE]: game("(n === 3 || n === 6 ? 'Fizz' : `${n}`)") });
  expect((await me.next()).missing).toEqual([
    expect.stringMatching(/Fizz for 9.* Write that test/),
  ]);
  expect((await me.addTest(says(9, 'Fizz'))).phase).toBe('green');
});

describe('in free practice', () => {
  const SIGN =
    "export function sign(n: number) {\n  if (n < 0) {\n    return '-';\n  }\n  return '+';\n}\n";
  const PLUS =
    "import { sign } from '../src/sign';\nit('plus', () => expect(sign(1)).toBe('+'));\n";
  const MINUS = "it('minus', () => expect(sign(-1)).toBe('-'));\n";
  const SHARED =
    "let n = 0;\nit('one', () => expect(++n).toBe(1));\nit('two', () => expect(++n).toBe(2));";

  it.each([
    ['untested-code', [{ 'src/sign.ts': SIGN, [TESTS]: PLUS }], 'line 3'],
    [
      'test-removed',
      [{ 'src/sign.ts': SIGN, [TESTS]: PLUS + MINUS }, { [TESTS]: PLUS }],
      '"minus"',
    ],
    ['order-dependent', [{ [TESTS]: SHARED }], 'another order'],
    [
      'broke-refactoring',
      [{ 'src/sign.ts': SIGN, [TESTS]: PLUS + MINUS }, { 'src/sign.ts': SIGN.replace('<', '>') }],
      'Go back',
    ],
  ])('gives %s', async (code, saves, words) => {
    const me = await learner({ name: null });
    let report;
    for (const files of saves) report = await me.save(files);
    expect(report.advice[0]).toEqual({ code, message: expect.stringContaining(words) });
  });
});
