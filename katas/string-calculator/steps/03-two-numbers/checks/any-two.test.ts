import { add } from '../src/string-calculator';

it.each([
  ['1,2', 3],
  ['25,600', 625],
  ['0,9', 9],
])('add(%j) is %i', (text, total) => {
  expect(add(text)).toBe(total);
});
