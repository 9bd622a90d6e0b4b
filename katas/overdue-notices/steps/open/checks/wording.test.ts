import { A, loan, runWith } from './library';

it('a late Walden gives "Please return: Walden"', async () => {
  const { texts } = await runWith([loan(A, 'Walden')]);
  expect(texts).toEqual(['Please return: Walden']);
});

it('a late Bleak House gives "Please return: Bleak House"', async () => {
  const { texts } = await runWith([loan(A, 'Bleak House')]);
  expect(texts).toEqual(['Please return: Bleak House']);
});
