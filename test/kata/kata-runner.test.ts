import { readStep } from '../../src/kata/contents';
import { KataRunner } from '../../src/kata/kata-runner';
import { toyKata } from '../support/toy';
import { amber, passing, ran } from '../support/verdicts';

const { tests, source } = readStep(toyKata().steps[0]);

it.each([
  ['remembers a comparison', ran(passing()), 'compare', 1],
  ['forgets one that timed out', amber('timeout'), 'compare', 2],
  ['never remembers a light that is shown', ran(passing()), 'show', 2],
])('%s', async (_, verdict, method, runs) => {
  const run = jest.fn(async () => verdict);
  const runner = new KataRunner({ run });
  const ask = () =>
    method === 'show' ? runner.runWithTypes({ tests, source }) : runner.runCached(tests, source);
  await ask();
  await ask();
  expect(run).toHaveBeenCalledTimes(runs);
});
