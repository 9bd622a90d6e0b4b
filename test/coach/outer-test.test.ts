import { failureOnScreen } from '../../src/coach/report';
import { kata } from '../support/commands';
import { learner } from '../support/learner';
import { EVERY_3, ONE, ONLY_3, THREE, toyKata } from '../support/toy';
import { toyPractice, toySource, toyTests } from '../support/toy';

const [OUTER, WRONG, UNMARKED] = ["outer(9, 'Fizz')", "outer(9, 'Buzz')", "says(9, 'Fizz')"];
const TAKE_IT_OFF = { action: 'mend-test', due: 'Take the mark off' };

describe.each([2, 'open'] as const)('an outer test, in practice %s', (place) => {
  it('has a light of its own, and leaves the inner cycle alone', async () => {
    const { save } = await toyPractice(place);
    expect(await save({ ...toySource('n'), ...toyTests(ONE, THREE, OUTER) })).toMatchObject({
      verdict: { light: 'red', outerLight: 'red' },
      action: 'make-pass',
      advice: [],
    });
    const report = await save(toySource(ONLY_3));
    expect(report).toMatchObject({ verdict: { light: 'green', outerLight: 'red' }, advice: [] });
    expect(report.action).not.toBe('mend-test');
    expect(failureOnScreen(report)).toMatchObject({
      test: '9 is Fizz',
      message: 'Expected: Fizz\nReceived: 9',
    });
  });

  it('is wrong if it would fail on the finished code', async () => {
    const { save } = await toyPractice(place);
    expect(await save({ ...toySource('n'), ...toyTests(ONE, WRONG) })).toMatchObject({
      action: 'mend-test',
      task: expect.stringContaining('"9 is Buzz" is wrong'),
      advice: [{ message: expect.stringContaining('Expected: Buzz, Received: Fizz') }],
    });
  });

  it('loses its mark once it passes, and holds `next` until then', async () => {
    const { save, coach } = await toyPractice(place);
    await save({ ...toySource(ONLY_3), ...toyTests(ONE, THREE, OUTER) });
    expect(await save(toySource(EVERY_3))).toMatchObject({
      ...TAKE_IT_OFF,
      verdict: { light: 'green', outerLight: 'green' },
      finished: false,
    });
    expect((await coach.next()).done).toBe(false);
    expect((await save(toyTests(ONE, THREE, UNMARKED))).verdict.outerLight).toBeUndefined();
    expect((await coach.next()).done).toBe(true);
  });
});

it('does not take an outer test for the test of an inner step', async () => {
  const { save } = await toyPractice(2);
  const report = await save({ ...toySource(ONLY_3), ...toyTests(ONE, OUTER) });
  expect(report.action).toBe('write-test');
});

it('takes an outer test for the red of the step that makes it pass', async () => {
  const { save } = await toyPractice(3);
  await save(toyTests(ONE, THREE, OUTER));
  const report = await save({ ...toySource(EVERY_3), ...toyTests(ONE, THREE, UNMARKED) });
  expect(report.advice).toEqual([]);
});

it('asks for no other test while the one that the step needs has its mark', async () => {
  const { save, coach } = await toyPractice(3);
  const { task } = await save({ ...toySource(EVERY_3), ...toyTests(ONE, THREE, OUTER) });
  expect((await coach.next()).missing).toEqual([task]);
});

it("does not hold the kata's outer test against code that is ahead", async () => {
  const { save } = await toyPractice(2, toyKata(inPhase('02-three/2-green', ONE, THREE, OUTER)));
  const report = await save({ ...toySource(EVERY_3), ...toyTests(ONE, THREE) });
  expect(report).toMatchObject({ action: 'move-on', counterexample: null });
});

it('suggests the mark for a test that is ahead, in a kata that has an outer test', async () => {
  const { save } = await toyPractice(2, toyKata(inPhase('02-three/2-green', ONE, THREE, OUTER)));
  expect(await save(toyTests(ONE, UNMARKED))).toMatchObject({
    due: 'Mark your outer test',
    advice: [],
  });
});

it.each([
  [OUTER, 'move-on'],
  ["outer(3, 'Fizz')", 'write-test'],
])('tries %s on the bugs of a first step', async (test, action) => {
  const kata = toyKata({ 'steps/01-one/bugs/only-three/src/say.ts': ONLY_3 });
  const { save } = await toyPractice(1, kata);
  expect((await save({ ...toySource('n'), ...toyTests(test) })).action).toBe(action);
});

function inPhase(phase, ...tests) {
  return { [`steps/${phase}/test/say.test.ts`]: Object.values(toyTests(...tests))[0] };
}

it('says that an outer test which passes checks nothing, if it has no assertion', async () => {
  const me = await learner({ name: null });
  const report = await me.save({ 'test/a.test.ts': "it.failing('prints', () => {});" });
  expect(report).toMatchObject({
    action: 'mend-test',
    task: expect.stringContaining('checks nothing'),
  });
  expect(kata(['check'], me.dir).status).toBe(1);
});
