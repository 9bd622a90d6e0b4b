import { FizzBuzz } from '../src/fizz-buzz';

describe('FizzBuzz', () => {
  it('can generate', () => {
    expect(() => new FizzBuzz().generate()).not.toThrow();
  });

  it('gives 100 answers', () => {
    expect(new FizzBuzz().generate().length).toBe(100);
  });
});
