import { FizzBuzz } from '../src/fizz-buzz';

it('generate() gives 100 answers', () => {
  expect(new FizzBuzz().generate()).toHaveLength(100);
});

it('each of three new games gives 100 answers', () => {
  const counts = [1, 2, 3].map(() => new FizzBuzz().generate().length);
  expect(counts.join(', ')).toBe('100, 100, 100');
});
