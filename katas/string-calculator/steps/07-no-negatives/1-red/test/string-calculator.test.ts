import { add } from '../src/string-calculator';

describe('add', () => {
  it.each([
    ['an empty text', '', 0],
    ['one number', '42', 42],
    ['two numbers', '3,40', 43],
    ['many numbers', '1,2,4,8,16', 31],
    ['numbers between newlines and commas', '1\n2,4\n8', 15],
  ])('totals %s', (_, text, total) => {
    expect(add(text)).toBe(total);
  });

  it('takes the delimiter that a first line names', () => {
    expect(add('//;\n1;2;4')).toBe(7);
  });

  it.each([
    ['-1', '-1'],
    ['1,-2,4,-8', '-2, -8'],
  ])('refuses %s, and lists %s', (text, negatives) => {
    expect(() => add(text)).toThrow(`negatives not allowed: ${negatives}`);
  });
});
