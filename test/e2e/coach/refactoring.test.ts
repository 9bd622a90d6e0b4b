import { read } from '../../support/folders';
import { learner, SOURCE } from '../../support/learner';

const edited = (me, path, from, to) => me.save({ [path]: read(me.dir, path).replace(from, to) });

it.each([
  ['fizzbuzz', 13],
  ['legacy-stats', 4],
  ['legacy-stats', 5],
  ['legacy-stats', 8],
])('holds %s %i with no edit, until it is skipped', async (name, at) => {
  const me = await learner({ name, at });
  const { done, missing, goals } = await me.next();
  expect(done).toBe(false);
  expect(missing).toEqual(
    goals.filter(({ met }) => !met).map(({ say }) => `A goal is not met: ${say}`),
  );
  expect(await me.next({ skip: true })).toMatchObject({ done: true, skippedSteps: [at] });
});

it('ticks the goals on a save, and then offers our code', async () => {
  const me = await learner({ at: 13 });
  const report = await me.copy(me.kata.steps[12].phases.at(-1));
  expect(report).toMatchObject({ due: 'Move on', goals: [{ met: true }, { met: true }] });
  expect((await me.next()).said.join()).toContain('kata diff --mine 13');
});

it('sends a broken refactoring back, and not to the tests', async () => {
  expect(await edited(await learner({ at: 13 }), SOURCE, "'Buzz'", "'Buz'")).toMatchObject({
    light: 'red',
    due: 'Go back to green',
    files: ['src'],
    codes: ['broke-refactoring', 'broke-earlier'],
  });
});

it('follows step 05 through its parked test, one phase at a time', async () => {
  const me = await learner({ at: 5 });
  const [red, reshape, back, green] = me.kata.steps[4].phases;
  expect((await me.copy(red)).task).toBe(reshape.task);
  expect((await me.copy(reshape)).task).toBe(back.task);
  expect((await me.copy(back)).task).toBe(green.task);
  expect((await me.coach.hint()).text).toBe(green.hints[0]);
});
