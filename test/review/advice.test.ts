import { sumUpAdvice } from '../../src/review/advice';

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

it.each([
  ['a save that left no idle moment', ['idle', 'none', 'idle'], 1],
  ['an idle moment that found other advice', ['idle', 'other', 'idle'], 2],
  ['a new step', ['idle', 'next', 'idle'], 2],
])('counts advice from idle moments on both sides of %s', (_, saves, count) => {
  const found = (code) => ({ subject: 'one', advice: [{ code, message: '', isIdle: true }] });
  const runs = {
    idle: found('a'),
    other: found('b'),
    none: { subject: 'one' },
    next: { subject: 'two' },
  };
  expect(sumUpAdvice(saves.map((save) => runs[save]))[0]).toEqual({
    code: 'a',
    count,
    message: '',
  });
});

it('tells advice that has no code by its words', () => {
  const advice = ['One.', 'Two.'].map((message) => ({ code: null, message }));
  expect(sumUpAdvice([{ advice }]).map(({ message }) => message)).toEqual(['One.', 'Two.']);
});
