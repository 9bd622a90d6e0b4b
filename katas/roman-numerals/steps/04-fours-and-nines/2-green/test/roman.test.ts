import { toRoman } from '../src/roman';

it.each([
  [3, 'III'],
  [27, 'XXVII'],
  [1666, 'MDCLXVI'],
  [444, 'CDXLIV'],
  [999, 'CMXCIX'],
])('writes %i as %s', (n, numeral) => {
  expect(toRoman(n)).toBe(numeral);
});
