import { add } from '../src/string-calculator';

it.each([
  ['-1', '-1'],
  ['3,-40,5', '-40'],
  ['-7\n2,-3,-10', '-7, -3, -10'],
  ['//;\n1;-2', '-2'],
])('add(%j) throws "negatives not allowed: %s"', (text, negatives) => {
  expect(() => add(text)).toThrow(`negatives not allowed: ${negatives}`);
});

it('add("0,5") is 5, since 0 is not negative', () => {
  expect(add('0,5')).toBe(5);
});
