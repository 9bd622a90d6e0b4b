import { A, loan, runWith } from './library';

it('a mail that fails once is followed by one sleep of 60000 ms, before any other try', async () => {
  const { sleeps } = await runWith([loan(A)], { failures: { [A]: 1 } });
  expect(sleeps).toEqual([{ ms: 60_000, triesOnWaking: 1 }]);
});
