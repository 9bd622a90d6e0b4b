import { add } from '../src/string-calculator';

it.each([
  ['1,2,3', 6],
  ['10,200,3,40', 253],
  ['1,1,1,1,1,1,1,1,1,1,1,1', 12],
])('add(%j) is %i', (text, total) => {
  expect(add(text)).toBe(total);
});
