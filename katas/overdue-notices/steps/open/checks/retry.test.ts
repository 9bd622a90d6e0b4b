import { A, loan, runWith } from './library';

it('a mail that fails once goes at the second try', async () => {
  const { mailed } = await runWith([loan(A)], { failures: { [A]: 1 } });
  expect(mailed).toEqual([A]);
});

it('a mail that keeps failing is tried twice in all', async () => {
  const { tries } = await runWith([loan(A)], { failures: { [A]: 5 } });
  expect(tries).toEqual([A, A]);
});
