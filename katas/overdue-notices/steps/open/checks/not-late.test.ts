import { A, at, HOUR, loan, runWith } from './library';

it('a loan that is due in an hour gets no mail', async () => {
  const { mailed } = await runWith([loan(A, 'Walden', at(HOUR))]);
  expect(mailed).toEqual([]);
});

it('a loan that is due in 1 ms is not named beside a late one', async () => {
  const { texts } = await runWith([loan(A), loan(A, 'Utopia', at(1))]);
  expect(texts.join()).not.toContain('Utopia');
});
