// A run that timed out may have been the machine's doing, so nothing is remembered of it.
import { reusableCheck } from '../../../src/coach/last-check';
import { toVerdict } from '../../../src/runner/verdict';
import { game, learner, says, SOURCE } from '../../support/learner';
import { runner } from '../../support/runner';

const timeOut = (isMeant) => {
  const run = runner.run.bind(runner);
  jest
    .spyOn(runner, 'run')
    .mockImplementation(async (project, options) =>
      isMeant(options) ? toVerdict({ cause: 'timeout' }) : run(project, options),
    );
};

afterEach(() => jest.restoreAllMocks());

it('runs again for the status after a timeout', async () => {
  const { coach } = await learner({ at: 7 });
  const healthy = await coach.check();
  timeOut(() => true);
  const { state, project } = await coach.check();
  expect([reusableCheck(healthy.state, project), reusableCheck(state, project)]).toEqual([
    JSON.parse(JSON.stringify(healthy.checked)),
    undefined,
  ]);
});

it('takes no false test for the red because the run on our code timed out', async () => {
  const me = await learner({ at: 7 });
  timeOut(({ types }) => types === false);
  expect((await me.addTest(says(3, 'Fuzz'))).notes).toEqual([
    expect.stringContaining('could not judge'),
  ]);
  jest.restoreAllMocks();
  expect((await me.save({ [SOURCE]: game("(n === 3 ? 'Fizz' : `${n}`)") })).codes).toEqual([
    'wrong-expectation',
    'never-red',
  ]);
});
