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

  it('counts 1000', () => {
    expect(add('2,1000')).toBe(1002);
  });

  it('counts 1001 as 0', () => {
    expect(add('2,1001')).toBe(2);
  });

  it('takes a full stop as the delimiter', () => {
    expect(add('//.\n1.2')).toBe(3);
  });
});
