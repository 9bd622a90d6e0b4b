import { read, write } from '../../support/folders';
import { game, IMPORT, learner, says, SOURCE, TESTS } from '../../support/learner';

const FIZZ_AT_3 = game("(n === 3 ? 'Fizz' : `${n}`)");
const refused = (text) => ({ done: false, missing: [expect.stringContaining(text)] });

describe('advice', () => {
  it('wrong-expectation: a test that passes now, and is false', async () => {
    const me = await learner({ at: 7 });
    const report = await me.addTest(says(3, '3'));
    expect(report).toMatchObject({ light: 'green', phase: 'red', codes: ['wrong-expectation'] });
    expect(report.advice[0].message).toContain('Received: "Fizz"');
  });

  it('wrong-expectation: a false test that fails is no red', async () => {
    const me = await learner({ at: 7 });
    expect(await me.addTest(says(3, 'fizz'))).toMatchObject({
      light: 'red',
      phase: 'red',
      codes: ['wrong-expectation'],
    });
  });

  it('never-red: once a step, and it does not block', async () => {
    const me = await learner({ at: 7 });
    expect(await me.save({ [SOURCE]: FIZZ_AT_3 })).toMatchObject({
      phase: 'red',
      codes: ['never-red'],
    });
    expect(await me.addTest(says(3, 'Fizz'))).toMatchObject({ phase: 'refactor', codes: [] });
    expect((await me.next()).done).toBe(true);
  });

  it('never-red: a hint does not use it up', async () => {
    const me = await learner({ at: 7 });
    write(me.dir, { [SOURCE]: FIZZ_AT_3 });
    await me.coach.hint();
    expect((await me.save()).codes).toEqual(['never-red']);
  });

  it('never-red: an older test that broke was not the red', async () => {
    const me = await learner({ at: 7 });
    await me.save({ [SOURCE]: game("'oops'") });
    expect((await me.save({ [SOURCE]: FIZZ_AT_3 })).codes).toEqual(['never-red']);
  });

  it.each([
    [7, says(3, 'Fizz') + says(5, 'Buzz')],
    [2, says(1, '1') + says(2, '2')],
  ])('several-tests: in step %i', async (at, tests) => {
    expect(await (await learner({ at })).addTest(tests)).toMatchObject({
      phase: 'green',
      codes: ['several-tests'],
    });
  });

  it.each([
    ['no-assertion', "it('looks', () => { expect(new FizzBuzz().generate()[2]); });"],
    ['skipped-tests', says(3, 'Fizz').replace('it(', 'it.skip(')],
    ['skipped-tests', says(7, '7').replace('it(', 'it.only(')],
  ])('%s: %s', async (code, test) => {
    expect((await (await learner({ at: 7 })).addTest(test)).codes).toEqual([code]);
  });

  it('weak-tests: the tests of a finished step were deleted', async () => {
    const me = await learner({ at: 9 });
    const report = await me.save({ [TESTS]: IMPORT + says(3, 'Fizz') });
    expect(report.advice).toEqual([
      { code: 'test-removed', message: expect.stringContaining('100 answers') },
      { code: 'weak-tests', message: expect.stringContaining('step 08') },
    ]);
  });

  it('ahead-of-tests: until a test asks for it', async () => {
    const me = await learner({ at: 7 });
    await me.addTest(says(3, 'Fizz'));
    expect((await me.save({ [SOURCE]: game("(n % 3 ? `${n}` : 'Fizz')") })).codes).toEqual([
      'ahead-of-tests',
    ]);
    expect((await me.addTest(says(12, 'Fizz'))).codes).toEqual([]);
  });

  it('broke-earlier: even where no test of theirs sees it', async () => {
    const me = await learner({ at: 9 });
    const report = await me.save({ [SOURCE]: game("(n === 3 || n === 6 ? 'Fizz' : `${n}`)") });
    expect(report).toMatchObject({
      light: 'green',
      advice: [{ code: 'broke-earlier', message: expect.stringContaining('Fizz for 9') }],
    });
  });
});

describe('a compile error', () => {
  it.each([
    [1, "it('exists', () => expect(new FizBuzz()).toBeDefined());"],
    [
      1,
      "import { FizzBuzz } from '../src/fizbuzz';\nit('exists', () => expect(new FizzBuzz()).toBeDefined());",
    ],
    [2, `${IMPORT}it('runs', () => expect(() => new FizzBuzz().generat()).not.toThrow());`],
    [7, `${IMPORT}it('fizzes', () => {`],
  ])('is no red when it is a typo, in step %i', async (at, test) => {
    expect(await (await learner({ at })).save({ [TESTS]: test })).toMatchObject({
      light: 'amber',
      phase: 'red',
      notes: [expect.stringContaining('not your red')],
    });
  });

  it('in the source leaves the phase as it was', async () => {
    const me = await learner({ at: 7 });
    expect((await me.save({ [SOURCE]: `${game('`${n}`')} oops` })).phase).toBe('red');
    await me.save({ [SOURCE]: game('`${n}`'), [TESTS]: IMPORT + says(3, 'Fizz') });
    expect((await me.save({ [SOURCE]: `${game('`${n}`')} oops` })).phase).toBe('green');
  });
});

describe('next', () => {
  it('names the example that a table of cases fails', async () => {
    const me = await learner({ at: 8 });
    await me.addTest(says(6, 'Fizz'));
    await me.save({ [SOURCE]: game("(n === 3 || n === 6 ? 'Fizz' : `${n}`)") });
    expect(await me.next()).toMatchObject({ ...refused('Fizz for 9'), step: 8 });
  });

  it('wants a test for the code', async () => {
    const me = await learner({ at: 7 });
    await me.save({ [SOURCE]: FIZZ_AT_3 });
    expect(await me.next()).toMatchObject(refused('None of your right tests fails'));
  });

  it('wants green, with nothing skipped', async () => {
    const me = await learner({ at: 7 });
    await me.addTest(`${says(3, 'Fizz')}it.skip('five', () => {});`);
    expect(await me.next()).toMatchObject(refused('not green'));
    await me.save({ [SOURCE]: FIZZ_AT_3 });
    expect(await me.next()).toMatchObject(refused('"five" is skipped'));
  });

  it('is not cleared by an empty test, where the work is a test', async () => {
    const me = await learner({ at: 6 });
    await me.addTest("it('is four', () => expect(4).toBe(4));");
    expect(await me.next()).toMatchObject({ ...refused('would not catch'), phase: 'red' });
  });

  it('skips on request, keeps the code, and does not blame the learner for it later', async () => {
    const me = await learner({ at: 7 });
    const source = read(me.dir, SOURCE);
    expect(await me.next({ skip: true })).toMatchObject({ done: true, step: 8, skippedSteps: [7] });
    expect(read(me.dir, SOURCE)).toBe(source);
    expect((await me.save()).codes).toEqual([]);
  });
});

it('gives a nudge, the approach, then the diff, for the work in hand', async () => {
  const me = await learner({ at: 7 });
  const hints = [await me.coach.hint(), await me.coach.hint(), await me.coach.hint()];
  expect(hints.slice(0, 2).map(({ text }) => text)).toEqual(me.kata.steps[6].phases[0].hints);
  expect(hints[2].diff).toMatchObject([{ file: TESTS }]);
  await me.addTest(says(3, 'Fizz'));
  expect(await me.coach.hint()).toEqual({ level: 1, text: me.kata.steps[6].phases[1].hints[0] });
});
