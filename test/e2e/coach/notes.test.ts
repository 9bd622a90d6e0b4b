import { game, IMPORT, learner, says, SOURCE, TESTS } from '../../support/learner';

const noting = (text) => ({ notes: [expect.stringContaining(text)] });
const EXISTS = "it('exists', () => expect(new FizzBuzz()).toBeDefined());";

it('shows the error that the finished code would leave', async () => {
  const report = await (
    await learner()
  ).save({ [TESTS]: `${IMPORT}it('runs', () => expect(FizzBuzz()).toBeDefined());` });
  expect(report).toMatchObject({ phase: 'red', ...noting("Did you mean to include 'new'?") });
});

it('points to a missing import, once the source has the name', async () => {
  const report = await (
    await learner()
  ).save({ [TESTS]: EXISTS, [SOURCE]: 'export class FizzBuzz {}' });
  expect(report.advice).toEqual([{ code: 'slip', message: expect.stringContaining('import it') }]);
});

it('takes an undefined name in JavaScript for the red, and a typo for a typo', async () => {
  const me = await learner();
  expect(await me.save({ 'test/a.test.js': EXISTS.replace('FizzBuzz', 'FizBuz') })).toMatchObject({
    phase: 'red',
    ...noting('FizBuz, which neither'),
  });
  expect((await me.save({ 'test/a.test.js': EXISTS })).phase).toBe('green');
});

it('says why a new test that passes is not enough', async () => {
  expect(await (await learner({ at: 7 })).addTest(says(7, '7'))).toMatchObject({
    phase: 'red',
    ...noting('passes without this step'),
  });
});

it('tells a test that lets its error escape how to catch it', async () => {
  const me = await learner({ name: 'wallet', at: 2 });
  const test =
    "import { capitalise } from '../src/capitalise';\nit('refuses', () => expect(capitalise(9 as never)).toThrow(TypeError));";
  expect((await me.save({ 'test/more.test.ts': test })).advice[0].message).toContain(
    'expect(() =>',
  );
});

it('names a file of tests that Jest would not run', async () => {
  const { verdict } = await (await learner()).save({ 'test/fizz-buzz.ts': EXISTS });
  expect(verdict).toMatchObject({
    cause: 'no-tests',
    problems: [{ file: 'test/fizz-buzz.ts', message: expect.stringContaining('.test.ts') }],
  });
});

it('says which step advice is about, after moving on', async () => {
  const me = await learner({ at: 7 });
  await me.addTest(says(3, 'Fizz'));
  await me.save({ [SOURCE]: game("(n % 3 ? `${n}` : 'Fizz')") });
  expect((await me.next()).advice).toEqual([
    { code: 'ahead-of-tests', message: expect.stringMatching(/^From step 07: /) },
  ]);
});

it('keeps the task of a step that is only a test', async () => {
  const me = await learner({ at: 6 });
  expect((await me.addTest(says(4, '4'))).task).toContain(me.kata.steps[5].phases[0].task);
});
