import { fizzbuzzRange } from '../src/range';

describe('fizzbuzzRange', () => {
  it.each([
    { first: 1, last: 100, step: 1, count: 100, head: ['1', '2', 'Fizz'], tail: ['Fizz', 'Buzz'] },
    { first: 1, last: 100, step: 2, count: 50, head: ['1', 'Fizz', 'Buzz'], tail: ['97', 'Fizz'] },
    { first: 100, last: 1, step: -1, count: 100, head: ['Buzz', 'Fizz', '98'], tail: ['2', '1'] },
  ])('goes from $first to $last by $step', ({ first, last, step, count, head, tail }) => {
    const answers = [...fizzbuzzRange(first, last, step)];

    expect(answers).toHaveLength(count);
    expect(answers.slice(0, 3)).toEqual(head);
    expect(answers.slice(-2)).toEqual(tail);
  });
});
