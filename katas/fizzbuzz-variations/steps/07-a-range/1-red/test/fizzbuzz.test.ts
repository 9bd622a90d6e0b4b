import { createCounter, fizzbuzz, reset } from '../src/fizzbuzz';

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

describe('createCounter', () => {
  it('gives each counter a count of its own', () => {
    const fromOne = createCounter();
    const fromTen = createCounter(10);

    expect(fromOne.fizzbuzz()).toBe('1');
    expect(fromTen.fizzbuzz()).toBe('Buzz');
    expect(fromOne.fizzbuzz()).toBe('2');
    expect(fromTen.fizzbuzz()).toBe('11');

    fromTen.reset();
    expect(fromTen.fizzbuzz()).toBe('1');
  });
});
