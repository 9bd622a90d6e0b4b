import { fizzbuzz } from '../src/fizzbuzz';

describe('fizzbuzz', () => {
  it('counts from 1, one answer a call', () => {
    expect(fizzbuzz()).toBe('1');
    expect(fizzbuzz()).toBe('2');
    expect(fizzbuzz()).toBe('Fizz');
  });
});
