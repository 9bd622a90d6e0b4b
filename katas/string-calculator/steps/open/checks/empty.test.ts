import { add } from '../src/string-calculator';

it('add("") is 0', () => {
  expect(add('')).toBe(0);
});
