import { add } from '../src/string-calculator';

describe('add', () => {
  it('gives 0 for an empty text', () => {
    expect(add('')).toBe(0);
  });

  it('gives a single number back', () => {
    expect(add('42')).toBe(42);
  });

  it('adds two numbers', () => {
    expect(add('3,40')).toBe(43);
  });

  it('adds many numbers', () => {
    expect(add('1,2,4,8,16')).toBe(31);
  });
});
