// A beginner's mistakes in the real katas, and the one thing that the coach then asks for.
import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { readOpenKata } from '../../../src/kata/open/open-kata';
import { mainFailure } from '../../../src/runner/failure';
import { writeFiles } from '../../../src/node/disk';
import { read } from '../../support/folders';
import { game, IMPORT, learner, says, SOURCE, TESTS } from '../../support/learner';

const EXISTS = "it('exists', () => expect(new FizzBuzz()).toBeDefined());";
const wordsOf = ({ task, advice, notes }) =>
  [task, ...advice.map(({ message }) => message), ...notes].join('\n');

it('asks for a wrong test to be mended, twice alike, when right code comes to fail it', async () => {
  const me = await learner({ at: 6 });
  await me.addTest(says(4, '4') + says(3, '3'));
  expect(await me.next()).toMatchObject({ done: false, action: 'mend-test', light: 'green' });
  await me.next({ skip: true });
  await me.addTest(says(3, 'Fizz'));
  const first = await me.save({ [SOURCE]: game("n === 3 ? 'Fizz' : String(n)") });
  expect(first).toMatchObject({
    action: 'mend-test',
    task: expect.stringContaining('"3 gives 3"'),
  });
  expect(await me.save()).toEqual(first);
});

it('asks for an error to be mended, and ticks no goal meanwhile', async () => {
  const me = await learner({ at: 13 });
  expect((await me.copy(me.kata.steps[12].phases.at(-1))).action).toBe('move-on');
  expect(
    await me.save({ [SOURCE]: read(me.dir, SOURCE).replace('String(', 'Strng(') }),
  ).toMatchObject({
    action: 'mend-error',
    task: expect.stringMatching(/src\/fizz-buzz.ts, line \d+/),
    goals: [{ met: false }, { met: false }],
  });
});

it.each([
  [
    2,
    `${IMPORT}it('a', () => expect(new FizzBuzz().generate()).not.toThrow());`,
    'mend-test',
    'expect(() => ...).not.toThrow()',
  ],
  [
    1,
    EXISTS.replace('toBeDefined', 'toBeDefinded'),
    'mend-error',
    'no matcher called toBeDefinded',
  ],
  [1, EXISTS.replace('FizzBuzz', 'FizBuzz'), 'mend-error', 'Did you mean FizzBuzz?'],
  [
    7,
    IMPORT + says(3, 'Fizz').replace("('Fizz')", '(‘Fizz’)'),
    'mend-error',
    'a curly quote (U+2018)',
  ],
  [
    7,
    IMPORT + says(3, 'Fizz').replace("('Fizz')", "('Fizz\u00a0')"),
    'mend-test',
    'a no-break space (U+00A0)',
  ],
  [
    7,
    `${IMPORT}let game;\nbeforeEach(() => { game = new FizzBuzz(); });\nit('a', () => expect(game).toBeDefined());`,
    'mend-error',
    'needs a type',
  ],
  [7, `${IMPORT}it('a', () => expect(3 as string).toBe(3));`, 'mend-error', 'as never'],
])('names the cause in step %i (%#)', async (at, test, action, cause) => {
  const report = await (await learner({ at })).save({ [TESTS]: test });
  expect([report.action, report.advice[0].message]).toEqual([
    action,
    expect.stringContaining(cause),
  ]);
  expect(wordsOf(report)).not.toContain('Look for a typo or a missing import');
});

it('shows the typo, and not the class that is yet to come', async () => {
  const report = await (
    await learner()
  ).save({ [TESTS]: EXISTS.replace('toBeDefined', 'toBeDefinded') });
  expect(mainFailure(report.verdict, report.failureIndex).message).toContain('toBeDefinded');
});

it('asks for a class in the test file to be moved', async () => {
  const me = await learner();
  await me.save({ [TESTS]: `class FizzBuzz {}\n${EXISTS}` });
  expect((await me.next()).missing).toEqual([
    expect.stringMatching(/src\/fizz-buzz.ts\. Move it there/),
  ]);
});

it('asks for an import to be mended after the first red', async () => {
  const me = await learner();
  await me.save({ [TESTS]: EXISTS });
  const report = await me.save({
    [SOURCE]: 'export class FizzBuzz {}',
    [TESTS]: IMPORT.replace('fizz-buzz', 'fizbuzz') + EXISTS,
  });
  expect([report.action, wordsOf(report)]).toEqual([
    'mend-error',
    expect.stringContaining("Did you mean '../src/fizz-buzz'"),
  ]);
});

it('asks for a spare to be made to pass when the strike came first', async () => {
  const me = await learner({ name: 'bowling', at: 3 });
  const path = 'test/game.test.ts';
  const test = (name, rolls, score) => `it('${name}', () => {
    const game = new Game();
    for (const pins of [${rolls}, ...Array(16).fill(0)]) game.roll(pins);
    expect(game.score()).toBe(${score});
  });\n`;
  const tests = read(me.dir, path) + test('strike', '10, 3, 4', 24);
  await me.save({ [path]: tests });
  await me.save({
    'src/game.ts': `export class Game {
    private rolls: number[] = [];
    roll(pins: number): void { this.rolls.push(pins); }
    score(): number {
      return this.rolls.reduce((sum, pins, at, all) => sum + pins + (pins === 10 ? all[at + 1] + all[at + 2] : 0), 0);
    }
  }`,
  });
  expect(await me.save({ [path]: tests + test('spare', '5, 5, 3, 0', 16) })).toMatchObject({
    action: 'make-pass',
    task: me.kata.steps[2].phases.at(-1).task,
  });
});

it('names the wallet that tests share, and calls none of them wrong', async () => {
  const me = await learner({ name: 'wallet', at: 8 });
  const report = await me.save({
    'test/wallet.test.ts': `import { Wallet } from '../src/wallet';
    const full = new Wallet(20);
    it('spends', () => { full.spend(10); expect(full.balance).toBe(10); });
    it('holds', () => expect(full.balance).toBe(20));`,
  });
  expect(report).toMatchObject({ action: 'mend-test', task: expect.stringContaining('is right') });
  expect(report.advice[0]).toEqual({
    code: 'order-dependent',
    message: expect.stringMatching(/"holds".*share `full`.*line 2/),
  });
});

it('keeps its task when next is refused', async () => {
  const me = await learner({ name: 'legacy-stats', at: 4 });
  const { task } = me.kata.steps[3].phases[0];
  expect([await me.next(), await me.save()]).toMatchObject([{ done: false, task }, { task }]);
});

it('names the method that a stub lacks', async () => {
  const me = await learner({ name: 'overdue-notices', open: true });
  const { notes } = await me.save({
    'src/overdue-notices.ts': `import type { Clock, LoanStore, Mailer } from './ports';
      export class OverdueNotices {
        constructor(_clock: Clock, private store: LoanStore, private mailer: Mailer) {}
        async run(): Promise<void> {
          for (const loan of this.store.openLoans()) await this.mailer.send(loan.borrower, '');
        }
      }`,
    'test/overdue-notices.test.ts': `import { OverdueNotices } from '../src/overdue-notices';
      it('mails', async () => {
        const send = jest.fn();
        const store = { openLoans: () => [{ borrower: 'a', title: 'b', due: new Date(0) }] };
        await new OverdueNotices({ now: () => new Date(9) } as never, store as never, { send }).run();
        expect(send).toHaveBeenCalledTimes(1);
      });`,
  });
  expect(notes).toEqual([expect.stringContaining('a stub with no lastNotice()')]);
});

it('names the file that open practice needs, once it has been renamed', async () => {
  const me = await learner({ name: 'bowling', open: true });
  const { solution } = readOpenKata(me.kata);
  writeFiles(me.dir, solution.files);
  const test =
    "import { Game } from '../src/game';\nit('a', () => expect(new Game()).toBeDefined());";
  await me.save({ 'test/game.test.ts': test });
  renameSync(join(me.dir, 'src/game.ts'), join(me.dir, 'src/bowling.ts'));
  const needs = 'Game is in src/bowling.ts, and the kata looks for it in src/game.ts';
  expect(wordsOf(await me.save())).toContain(needs);
  const report = await me.save({ 'test/game.test.ts': test.replace('src/game', 'src/bowling') });
  expect([report.light, report.task]).toEqual(['green', expect.stringContaining(needs)]);
});

it('counts no step that was jumped over', async () => {
  const me = await learner({ at: 14 });
  expect((await me.save()).progress).toEqual({ done: 0, total: 14 });
  await me.copy(me.kata.steps[13].phases.at(-1));
  expect(await me.next()).toMatchObject({
    action: 'finished',
    progress: { done: 1 },
    task: expect.stringContaining('13 steps left out'),
  });
});

it('keeps all three hints in view, and says what the third assumes', async () => {
  const me = await learner({ at: 7 });
  await me.save({ [TESTS]: IMPORT + says(1, '1') });
  for (let asked = 0; asked < 3; asked++) await me.coach.hint();
  expect(await me.coach.hint()).toMatchObject({
    level: 3,
    earlier: me.kata.steps[6].phases[0].hints,
    text: expect.stringMatching(/uses `\w+`, which yours does not have/),
  });
});

it('names a test of their own helper that the right code has come to fail', async () => {
  const me = await learner({ at: 7 });
  const source = (answer) =>
    `export const say = (n: number): string => ${answer};\n${game('say(n)')}`;
  const tests = `${IMPORT.replace('FizzBuzz', 'FizzBuzz, say')}it('says 3', () => expect(say(3)).toBe('3'));\n`;
  await me.save({ [SOURCE]: source('String(n)'), [TESTS]: tests });
  await me.addTest(says(3, 'Fizz'));
  expect(await me.save({ [SOURCE]: source("(n === 3 ? 'Fizz' : String(n))") })).toMatchObject({
    action: 'mend-test',
    task: expect.stringContaining('"says 3" passed before'),
  });
});

it('takes a lost import for no red, and says the same once it is back', async () => {
  const me = await learner({ at: 7 });
  const tests = read(me.dir, TESTS);
  const broken = await me.save({ [SOURCE]: game("'x' + n") });
  const lost = await me.save({ [TESTS]: tests.replace(IMPORT, '') });
  expect([broken.action, lost.action, lost.phase]).toEqual(['go-back', 'mend-error', broken.phase]);
  const back = await me.save({ [TESTS]: tests });
  expect([back.action, back.codes]).toEqual(['go-back', broken.codes]);
  await me.save({ [SOURCE]: game("(n === 3 ? 'Fizz' : String(n))") });
  expect((await me.save()).codes).toContain('never-red');
});

it('asks for the tests back when all are skipped, and for no tidying', async () => {
  const me = await learner({ at: 5 });
  await me.copy(me.kata.steps[4].phases[0]);
  const tests = read(me.dir, TESTS).replace('describe(', 'describe.skip(');
  expect(await me.save({ [TESTS]: tests })).toMatchObject({
    action: 'write-test',
    task: expect.stringContaining('Every test is skipped'),
  });
});

it('names the line of a test that throws by itself', async () => {
  const me = await learner({ at: 7 });
  const test = "it('a', () => expect(new FizzBuzz().generate()[100].length).toBe(3));";
  const [{ message }] = (await me.save({ [TESTS]: IMPORT + test })).advice;
  expect(message).toContain('The test itself throws, at line 2.');
});

it('asks for a wrong test to be mended before its module is there', async () => {
  const me = await learner({ name: 'wallet', at: 3 });
  const test =
    "import { Wallet } from '../src/wallet';\nit('a', () => expect(new Wallet().balance).toBe(1));";
  expect((await me.save({ 'test/wallet.test.ts': test })).action).toBe('mend-test');
});

it.each([
  [1, EXISTS, 'export class FizBuzz {}', /has FizBuzz.*Rename FizBuzz to FizzBuzz/],
  [1, EXISTS, 'class FizzBuzz {}', /does not export it/],
  [
    2,
    "it('a', () => expect(() => new FizzBuzz().generate()).not.toThrow());",
    'export class FizzBuzz { generat() {} }',
    /has generat.*Rename generat to generate/,
  ],
])('sends a slip in the source of step %i to the source (%#)', async (at, test, source, cause) => {
  expect(
    await (await learner({ at })).save({ [TESTS]: IMPORT + test, [SOURCE]: source }),
  ).toMatchObject({
    action: 'mend-error',
    files: [SOURCE],
    advice: [{ message: expect.stringMatching(cause) }],
  });
});

it('names a method that is misspelt on both sides', async () => {
  const { notes } = await (
    await learner({ at: 2 })
  ).save({
    [TESTS]: `${IMPORT}it('a', () => expect(new FizzBuzz().genrate()).toBeUndefined());`,
    [SOURCE]: 'export class FizzBuzz { genrate() {} }',
  });
  expect(notes).toEqual([expect.stringContaining('If you meant generate')]);
});

it('names an older test that a try has broken, and asks for no parking', async () => {
  const me = await learner({ at: 5 });
  await me.copy(me.kata.steps[4].phases[0]);
  expect(await me.save({ [SOURCE]: game('String(n - 1)') })).toMatchObject({
    action: 'make-pass',
    task: expect.stringMatching(/^Your change to the source broke ".*1 for 1"/),
    notes: [],
  });
});

it('asks for a test to be seen failing only once there is one', async () => {
  const me = await learner({ at: 4 });
  const adviceOn = ({ advice }) => advice.find(({ code }) => code === 'never-red')?.message;
  expect(adviceOn(await me.save({ [SOURCE]: game("'1'") }))).toContain('write the test');
  const other = await learner({ at: 4 });
  const both = { [SOURCE]: game("'1'"), [TESTS]: IMPORT + says(1, '1') };
  expect(adviceOn(await other.save(both))).toContain('see your test fail');
});

it('asks only for a skipped test to come back, and for no other', async () => {
  const me = await learner({ at: 4 });
  await me.addTest(says(1, '1').replace('it(', 'it.skip('));
  expect((await me.next()).missing).toEqual([expect.stringContaining('is skipped')]);
});

it("gives the hints for the step's test while that test is wrong", async () => {
  const me = await learner({ at: 7 });
  await me.addTest(says(3, 'Fuzz'));
  const { text } = await me.coach.hint();
  expect([text.includes('is wrong'), text.endsWith(me.kata.steps[6].phases[0].hints[0])]).toEqual([
    true,
    true,
  ]);
});

it('names a name that has changed on both sides, and asks for no test', async () => {
  const me = await learner({ at: 5 });
  const renamed = (path) => ({ [path]: read(me.dir, path).replaceAll('generate', 'generat') });
  const { advice } = await me.save({ ...renamed(SOURCE), ...renamed(TESTS) });
  expect(advice).toEqual([
    { code: 'broke-earlier', message: expect.stringMatching(/need generate, .* no longer has/) },
  ]);
});

it('does not ask for a parked test back before the code has room', async () => {
  const me = await learner({ at: 5 });
  await me.copy(me.kata.steps[4].phases[0]);
  await me.save({ [TESTS]: read(me.dir, TESTS).replace("it('says 2", "it.skip('says 2") });
  expect((await me.next()).missing).toEqual([expect.stringMatching(/is parked. Reshape/)]);
});
