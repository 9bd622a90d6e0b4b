import { A, loan, runWith } from './library';

it('a mail that keeps failing leaves nothing in the store', async () => {
  const { recorded } = await runWith([loan(A)], { failures: { [A]: 5 } });
  expect(recorded).toEqual({});
});
