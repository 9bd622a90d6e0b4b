import { A, at, B, loan, runWith } from './library';

it('a loan of a@example.org that is days late gets them a mail', async () => {
  const { mailed } = await runWith([loan(A)]);
  expect(mailed).toEqual([A]);
});

it('a loan of b@example.org that is 1 ms late gets them a mail', async () => {
  const { mailed } = await runWith([loan(B, 'Utopia', at(-1))]);
  expect(mailed).toEqual([B]);
});
