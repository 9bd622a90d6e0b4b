import { add } from '../src/string-calculator';

it.each([
  ['1001', 0],
  ['2,1001', 2],
  ['5000,30', 30],
])('add(%j) is %i', (text, total) => {
  expect(add(text)).toBe(total);
});
