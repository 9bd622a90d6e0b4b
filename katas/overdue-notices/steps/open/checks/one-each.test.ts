import { A, B, loan, runWith } from './library';

it('two late loans of one borrower give "Please return: Walden, Utopia"', async () => {
  const { texts } = await runWith([loan(A), loan(A, 'Utopia')]);
  expect(texts).toEqual(['Please return: Walden, Utopia']);
});

it('three late loans share a mail, though a loan of someone else stands between them', async () => {
  const { texts } = await runWith([loan(A), loan(B), loan(A, 'Utopia'), loan(A, 'Villette')]);
  expect(texts).toContain('Please return: Walden, Utopia, Villette');
});
