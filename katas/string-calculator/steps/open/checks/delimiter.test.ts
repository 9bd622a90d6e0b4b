import { add } from '../src/string-calculator';

it.each([
  ['//;\n1;2', 3],
  ['//x\n40x5', 45],
  ['//#\n10#20#3', 33],
])('add(%j) is %i', (text, total) => {
  expect(add(text)).toBe(total);
});
