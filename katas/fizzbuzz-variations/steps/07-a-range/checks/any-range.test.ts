import { fizzbuzzRange } from '../src/range';

describe('a range', () => {
  it.each([
    { first: 13, last: 16, step: 1, answers: ['13', '14', 'FizzBuzz', '16'] },
    { first: 1, last: 8, step: 2, answers: ['1', 'Fizz', 'Buzz', '7'] },
    { first: 5, last: 1, step: -1, answers: ['Buzz', '4', 'Fizz', '2', '1'] },
    { first: 20, last: 9, step: -4, answers: ['Buzz', '16', 'Fizz'] },
    { first: 7, last: 7, step: 1, answers: ['7'] },
    { first: 8, last: 7, step: 2, answers: [] },
    { first: 1, last: 5, step: -1, answers: [] },
  ])('gives $answers from $first to $last by $step', ({ first, last, step, answers }) => {
    expect([...fizzbuzzRange(first, last, step)]).toEqual(answers);
  });

  it('hands out one answer for each call of next, and then is done', () => {
    const range = fizzbuzzRange(2, 3, 1);

    expect(range.next().value).toBe('2');
    expect(range.next().value).toBe('Fizz');
    expect(range.next().done).toBe(true);
  });

  it('does not disturb another range', () => {
    const low = fizzbuzzRange(1, 2, 1);
    const high = fizzbuzzRange(13, 14, 1);

    expect([low.next().value, high.next().value, low.next().value]).toEqual(['1', '13', '2']);
  });
});
