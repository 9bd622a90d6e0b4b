import { add } from '../src/string-calculator';

it.each([
  ['1000', 1000],
  ['1001', 0],
  ['5000,3\n1200,4', 7],
  ['600,700', 1300],
])('add(%j) is %i', (text, total) => {
  expect(add(text)).toBe(total);
});
