import fc from 'fast-check';
import { fromRoman, toRoman } from '../src/roman';

it.each([
  [3, 'III'],
  [27, 'XXVII'],
  [1666, 'MDCLXVI'],
  [444, 'CDXLIV'],
  [999, 'CMXCIX'],
])('writes %i as %s', (n, numeral) => {
  expect(toRoman(n)).toBe(numeral);
});

it('reads back any number that it wrote', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 3999 }), (n) => {
      expect(fromRoman(toRoman(n))).toBe(n);
    }),
  );
});
