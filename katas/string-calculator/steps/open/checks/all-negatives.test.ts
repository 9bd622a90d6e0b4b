import { add } from '../src/string-calculator';

it.each([
  ['-1,-2', '-1, -2'],
  ['-7,2,-3,-10', '-7, -3, -10'],
])('add(%j) throws "negatives not allowed: %s"', (text, negatives) => {
  expect(() => add(text)).toThrow(`negatives not allowed: ${negatives}`);
});
