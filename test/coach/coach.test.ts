import { reusableCheck } from '../../src/coach/last-check';
import { TERMINAL } from '../../src/workspace/action-labels';
import { EVERY_3, ONE, ONLY_3, THREE, toyPractice, toySource, toyTests } from '../support/toy';

const codesOf = ({ advice }) => advice.map(({ code }) => code);

it('takes a step from red to the next', async () => {
  const { coach, save } = await toyPractice();
  expect(await save(toyTests(ONE, THREE))).toMatchObject({ phase: 'green', task: 'Do 2-green.' });
  expect(await coach.next()).toMatchObject({ done: false });
  expect(await save(toySource(ONLY_3))).toMatchObject({ phase: 'refactor', advice: [] });
  const { done, check } = await coach.next();
  expect([done, coach.report(check)]).toMatchObject([
    true,
    { step: 3, phase: 'red', lights: ['green', 'red', 'green'] },
  ]);
});

it("runs the learner's tests once for next", async () => {
  const { coach, runner } = await toyPractice();
  runner.run.mockClear();
  await coach.next({ skip: true });
  const shown = runner.run.mock.calls.filter(([, { types }]) => types !== false);
  expect(shown).toHaveLength(1);
});

it('shows the light, then what is due, and records last', async () => {
  const { coach, workspace } = await toyPractice();
  const [before, order] = [await workspace.head(), []];
  workspace.write(toyTests(THREE));
  const { state } = await coach.check({
    onLight: ({ light }) => order.push(light),
    onDecided: ({ phase }) => order.push(phase, workspace.state.head),
  });
  expect(order).toEqual(['red', 'green', before]);
  expect(state.head).not.toBe(before);
});

it('says never-red until the next edit, and not again in that step', async () => {
  const { coach, workspace, save } = await toyPractice();
  workspace.write(toySource(ONLY_3));
  await coach.hint();
  const reports = [
    await save({}),
    await save({}),
    await save(toyTests(ONE, THREE)),
    await save({}),
  ];
  expect(reports.map(codesOf)).toEqual([['never-red'], ['never-red'], [], []]);
});

it('keeps the advice of a survey for the status', async () => {
  const { coach, workspace, save } = await toyPractice();
  await save(toyTests(ONE, THREE));
  workspace.write(toySource(EVERY_3));
  const { project } = await coach.addIdleAdvice(await coach.check());
  expect(codesOf(reusableCheck(workspace.state, project))).toEqual(['ahead-of-tests']);
});

it('goes back to green, and undoes that', async () => {
  const { coach, save } = await toyPractice();
  await save(toyTests(ONE, THREE));
  const lights = [await coach.revert(), await coach.undo()].map(
    ({ check }) => check.facts.verdict.light,
  );
  expect(lights).toEqual(['green', 'red']);
});

it('knows when a check is out of date', async () => {
  const { coach, workspace } = await toyPractice();
  const check = await coach.check();
  expect(await coach.isCurrent(check)).toBe(true);
  workspace.write(toySource('0'));
  expect(await coach.isCurrent(check)).toBe(false);
});

it("names a command in its host's way", async () => {
  const labels = { ...TERMINAL, compare: (step) => `Compare ${step}` };
  const { coach } = await toyPractice(2, undefined, { labels });
  expect((await coach.next({ skip: true })).said[0]).toContain('Compare 2 sets your code');
});

it('sums up at the end of the last step', async () => {
  const { coach, save } = await toyPractice();
  await save(toyTests(ONE, THREE));
  await save(toySource(ONLY_3));
  expect(coach.report((await coach.next()).check).summary).toBeUndefined();
  expect(coach.report((await coach.next({ skip: true })).check).summary).toBe(
    '1 step done and 1 skipped, with 2 tests. It took 3 runs, and you came back to green 1 time.',
  );
});
