import { ONE, ONLY_3, THREE, toyPractice, toySource, toyTests } from '../../support/toy';

const rowsOf = (states) =>
  states.map(({ number, step, light, cause }) => [number, step, light, cause]);

it('lists each state once, newest first, with its step, light and cause', async () => {
  const { coach, workspace, save } = await toyPractice();
  await save(toyTests(ONE, THREE));
  await coach.check();
  workspace.write(toySource("'never run'"));
  await coach.revert();
  await coach.undo();
  await save(toySource(ONLY_3));
  await coach.next();
  expect(rowsOf(await coach.savedStates())).toEqual([
    [8, 3, 'green', 'after finishing step 02'],
    [7, 2, 'green', 'a run'],
    [6, 2, 'red', 'after an undo'],
    [5, 2, 'green', 'after going back to green'],
    [4, 2, null, 'your edits before going back to green'],
    [3, 2, 'red', 'a run'],
    [2, 2, 'green', 'after going to step 02'],
    [1, 1, null, 'the start'],
  ]);
});

it('names the constraint that made a move', async () => {
  const { coach, workspace } = await toyPractice();
  await coach.constrain(['tcr']);
  workspace.write(toySource('0'));
  await coach.checkWithConstraints();
  expect((await coach.savedStates())[0].cause).toBe('after going back under tcr');
});

it('has no step in open practice', async () => {
  const { coach, save } = await toyPractice('open');
  await save({ ...toySource('n'), ...toyTests(ONE) });
  expect(rowsOf(await coach.savedStates())[0]).toEqual([2, null, 'green', 'a run']);
});
