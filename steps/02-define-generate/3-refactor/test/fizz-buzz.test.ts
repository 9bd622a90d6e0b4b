import { FizzBuzz } from '../src/fizz-buzz';

describe('FizzBuzz', () => {
  it('can generate', () => {
    expect(() => new FizzBuzz().generate()).not.toThrow();
  });
});
