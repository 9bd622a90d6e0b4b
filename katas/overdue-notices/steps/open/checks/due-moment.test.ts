import { A, at, loan, runWith } from './library';

it('a loan that is due right now gets no mail', async () => {
  const { mailed } = await runWith([loan(A, 'Walden', at(0))]);
  expect(mailed).toEqual([]);
});
