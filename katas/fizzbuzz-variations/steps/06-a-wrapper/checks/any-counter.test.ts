import { createCounter, fizzbuzz, reset } from '../src/fizzbuzz';

describe('a counter', () => {
  it('counts from its start', () => {
    const counter = createCounter(14);

    expect([counter.fizzbuzz(), counter.fizzbuzz()]).toEqual(['14', 'FizzBuzz']);
  });

  it('jumps to a given number, and goes on from there', () => {
    const counter = createCounter();

    expect([counter.fizzbuzz(21), counter.fizzbuzz()]).toEqual(['Fizz', '22']);
  });

  it('can be reset to a number', () => {
    const counter = createCounter();

    counter.reset(7);

    expect(counter.fizzbuzz()).toBe('7');
  });

  it('is reset to 1 by default, whatever its start was', () => {
    const counter = createCounter(14);

    counter.reset();

    expect(counter.fizzbuzz()).toBe('1');
  });

  it('disturbs neither another counter nor the exported fizzbuzz', () => {
    reset(31);
    const other = createCounter(41);
    const counter = createCounter();

    counter.reset(7);
    counter.fizzbuzz();

    expect([fizzbuzz(), other.fizzbuzz()]).toEqual(['31', '41']);
  });
});
