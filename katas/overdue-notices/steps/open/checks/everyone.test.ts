import { A, B, C, loan, runWith } from './library';

it('two late borrowers each get a mail', async () => {
  const { mailed } = await runWith([loan(A), loan(B)]);
  expect(mailed.sort()).toEqual([A, B]);
});

it('three late borrowers each get a mail', async () => {
  const { mailed } = await runWith([loan(A), loan(B), loan(C)]);
  expect(mailed.sort()).toEqual([A, B, C]);
});
