import { A, at, B, loan, runWith } from './library';

it('a notice to a@example.org is recorded with the time of the run', async () => {
  const { recorded } = await runWith([loan(A)]);
  expect(recorded).toEqual({ [A]: at(0) });
});

it('a notice to b@example.org is recorded with the time of the run', async () => {
  const { recorded } = await runWith([loan(B)]);
  expect(recorded).toEqual({ [B]: at(0) });
});
