import { add } from '../src/string-calculator';

it.each([
  ['1000', 1000],
  ['2,1000', 1002],
])('add(%j) is %i', (text, total) => {
  expect(add(text)).toBe(total);
});
