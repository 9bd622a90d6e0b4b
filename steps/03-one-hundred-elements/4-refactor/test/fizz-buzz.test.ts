import { FizzBuzz } from '../src/fizz-buzz';

const EXPECTED_COUNT = 100;

describe('FizzBuzz', () => {
  it('gives 100 answers', () => {
    expect(new FizzBuzz().generate().length).toBe(EXPECTED_COUNT);
  });
});
