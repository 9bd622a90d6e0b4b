import { FizzBuzz } from '../src/fizz-buzz';

function answerFor(n: number, ...rules: [number, string][]): string {
  return new FizzBuzz(new Map(rules)).generate()[n - 1];
}

describe('a game with other rules', () => {
  it('still gives 100 answers', () => {
    expect(new FizzBuzz(new Map([[7, 'Whizz']])).generate().length).toBe(100);
  });

  it.each([7, 14, 21, 35, 98])('says Whizz for %i when the only rule is 7: Whizz', (n) => {
    expect(answerFor(n, [7, 'Whizz'])).toBe('Whizz');
  });

  it.each([1, 3, 5, 15, 100])(
    'says the number itself for %i when the only rule is 7: Whizz',
    (n) => {
      expect(answerFor(n, [7, 'Whizz'])).toBe(String(n));
    },
  );

  it.each([1, 3, 5, 15])('says the number itself for %i when the Map is empty', (n) => {
    expect(answerFor(n)).toBe(String(n));
  });

  it.each([
    ['Even', 2],
    ['Whizz', 7],
    ['Whizz', 14],
  ])('says %s for %i when the rules are 2: Even, then 7: Whizz', (word, n) => {
    expect(answerFor(n, [2, 'Even'], [7, 'Whizz'])).toBe(word);
  });

  it.each([
    ['Even', 2],
    ['Whizz', 7],
    ['Even', 14],
  ])('says %s for %i when the rules are 7: Whizz, then 2: Even', (word, n) => {
    expect(answerFor(n, [7, 'Whizz'], [2, 'Even'])).toBe(word);
  });
});
