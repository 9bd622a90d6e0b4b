import { A, at, HOUR, loan, runWith } from './library';

it('a borrower whose last notice is two days old gets a mail', async () => {
  const { mailed } = await runWith([loan(A)], { noticed: { [A]: at(-48 * HOUR) } });
  expect(mailed).toEqual([A]);
});

it('a borrower whose last notice is exactly 24 hours old gets a mail', async () => {
  const { mailed } = await runWith([loan(A)], { noticed: { [A]: at(-24 * HOUR) } });
  expect(mailed).toEqual([A]);
});
