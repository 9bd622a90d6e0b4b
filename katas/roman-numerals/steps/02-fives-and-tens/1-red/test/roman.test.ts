import { toRoman } from '../src/roman';

it('writes a row of ones', () => {
  expect(toRoman(3)).toBe('III');
});

it('writes tens, then a five, then ones', () => {
  expect(toRoman(27)).toBe('XXVII');
});
