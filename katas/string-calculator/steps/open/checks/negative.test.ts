import { add } from '../src/string-calculator';

it.each([
  ['-1', '-1'],
  ['3,-40', '-40'],
])('add(%j) throws "negatives not allowed: %s"', (text, negatives) => {
  expect(() => add(text)).toThrow(`negatives not allowed: ${negatives}`);
});
