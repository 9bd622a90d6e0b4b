import { A, B, loan, runWith } from './library';

it('when the first of two borrowers cannot be reached, the second gets a mail and run() resolves', async () => {
  const result = await runWith([loan(A), loan(B)], { failures: { [A]: 5 } });
  expect(result).toMatchObject({ status: 'fulfilled', mailed: [B] });
});
