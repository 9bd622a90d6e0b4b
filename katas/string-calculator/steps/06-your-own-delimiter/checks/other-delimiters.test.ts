import { add } from '../src/string-calculator';

it.each([
  ['//;\n1;2', 3],
  ['//#\n10#20#3', 33],
  ['//x\n4x5', 9],
  ['//:\n7', 7],
])('add(%j) is %i', (text, total) => {
  expect(add(text)).toBe(total);
});
