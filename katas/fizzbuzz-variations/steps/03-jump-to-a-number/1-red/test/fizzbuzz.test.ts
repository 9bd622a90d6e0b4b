import { fizzbuzz, reset } from '../src/fizzbuzz';

describe('fizzbuzz', () => {
  beforeEach(() => {
    reset();
  });

  it('counts from 1, one answer a call', () => {
    expect(fizzbuzz()).toBe('1');
    expect(fizzbuzz()).toBe('2');
    expect(fizzbuzz()).toBe('Fizz');
  });

  it('counts from the number it is reset to', () => {
    reset(10);

    expect(fizzbuzz()).toBe('Buzz');
    expect(fizzbuzz()).toBe('11');
  });

  it('answers for a given number, and goes on from there', () => {
    expect(fizzbuzz(10)).toBe('Buzz');
    expect(fizzbuzz()).toBe('11');
  });
});
