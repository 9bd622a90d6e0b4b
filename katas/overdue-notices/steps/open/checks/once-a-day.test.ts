import { A, at, B, HOUR, loan, runWith } from './library';

it('a borrower whose last notice is an hour old gets no mail', async () => {
  const { mailed } = await runWith([loan(A)], { noticed: { [A]: at(-HOUR) } });
  expect(mailed).toEqual([]);
});

it('a borrower whose last notice is 1 ms short of 24 hours old gets no mail, and the next does', async () => {
  const noticed = { [A]: at(1 - 24 * HOUR) };
  const { mailed } = await runWith([loan(A), loan(B)], { noticed });
  expect(mailed).toEqual([B]);
});
