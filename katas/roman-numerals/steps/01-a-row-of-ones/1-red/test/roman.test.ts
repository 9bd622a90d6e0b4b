import { toRoman } from '../src/roman';

it('writes a row of ones', () => {
  expect(toRoman(3)).toBe('III');
});
