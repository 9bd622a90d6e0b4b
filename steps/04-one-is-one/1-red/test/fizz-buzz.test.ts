import { FizzBuzz } from '../src/fizz-buzz';

const EXPECTED_COUNT = 100;

describe('FizzBuzz', () => {
  it('gives 100 answers', () => {
    expect(new FizzBuzz().generate().length).toBe(EXPECTED_COUNT);
  });

  it('says 1 for 1', () => {
    expect(new FizzBuzz().generate()[0]).toBe('1');
  });
});
