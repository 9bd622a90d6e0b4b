import { add } from '../src/string-calculator';

it.each([
  ['7', 7],
  ['58', 58],
  ['999', 999],
  ['0', 0],
])('add(%j) is %i', (text, total) => {
  expect(add(text)).toBe(total);
});
