import { sumUpAdvice } from '../../../src/core/review/advice';

/** Each word is a save, and each letter of it a code. The message is the save's position. */
function summed(history) {
  const runs = history.split(' ').map((word, index) => ({
    advice: [...word.replace('-', '')].map((code) => ({ code, message: String(index) })),
  }));
  return sumUpAdvice(runs);
}

it.each([
  ['- -', ''],
  ['a a a', 'a1'],
  ['aa', 'a1'],
  ['a - a', 'a2'],
  ['a ab a ab', 'b2 a1'],
  ['b a', 'b1 a1'],
])('counts %s as "%s"', (history, counts) => {
  expect(
    summed(history)
      .map(({ code, count }) => code + count)
      .join(' '),
  ).toBe(counts);
});

it('keeps the latest message', () => {
  expect(summed('a a -')).toEqual([{ code: 'a', count: 1, message: '1' }]);
});
