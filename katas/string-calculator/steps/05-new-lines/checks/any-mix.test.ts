import { add } from '../src/string-calculator';

it.each([
  ['1\n2', 3],
  ['5,6\n70', 81],
  ['1\n2\n3,4,5', 15],
])('add(%j) is %i', (text, total) => {
  expect(add(text)).toBe(total);
});
