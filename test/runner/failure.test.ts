import { mainFailure } from '../../src/runner/failure';
import { ONE, THREE, toyPractice, toyTests } from '../support/toy';
import { amber, failing, passing, problem, ran } from '../support/verdicts';

it.each([
  ['nothing on green', ran(passing()), undefined],
  [
    'the first test that fails, at the line of its assertion',
    ran(passing(), failing('a', { failedAt: { file: 'src/a.ts', line: 9 } }), failing('b')),
    { test: 'a', message: 'Expected: 1\nReceived: 2', file: 'src/a.ts', line: 9 },
  ],
  [
    'an error with its code',
    amber('compile', problem({ line: 4 })),
    { message: 'It does not compile.', code: 'TS1', file: 'test/a.test.ts', line: 4 },
  ],
])('picks %s', (_, verdict, failure) => {
  expect(mainFailure(verdict)).toEqual(failure);
});

it('keeps what the learner saw with each light', async () => {
  const { workspace, save } = await toyPractice();
  await save(toyTests(ONE, THREE));
  expect((await workspace.recall(await workspace.head())).shown).toMatchObject({
    summary: '1 failed, 1 passed',
    due: 'Make it pass',
    failure: { test: '3 is Fizz', message: 'Expected: Fizz\nReceived: 3', line: 2 },
  });
});

it('keeps only the start of a huge failure', async () => {
  const { workspace, save } = await toyPractice();
  await save(toyTests(`says(3, '${'x'.repeat(50_000)}')`));
  const { shown } = await workspace.recall(await workspace.head());
  expect(JSON.stringify(shown).length).toBeLessThan(3000);
});
