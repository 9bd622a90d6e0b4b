import { FizzBuzz } from '../src/fizz-buzz';

describe('FizzBuzz', () => {
  it('can be created', () => {
    expect(new FizzBuzz()).toBeDefined();
  });

  it('can generate', () => {
    expect(() => new FizzBuzz().generate()).not.toThrow();
  });
});
