import fc from 'fast-check';
import { fromRoman, toRoman } from '../src/roman';

const anyNumber = fc.integer({ min: 1, max: 3999 });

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
    fc.property(anyNumber, (n) => {
      expect(fromRoman(toRoman(n))).toBe(n);
    }),
  );
});

it('never writes a letter four times in a row', () => {
  fc.assert(fc.property(anyNumber, (n) => !/(.)\1\1\1/.test(toRoman(n))));
});

function byTally(n: number): string {
  return 'I'
    .repeat(n)
    .replaceAll('IIIII', 'V')
    .replaceAll('VV', 'X')
    .replaceAll('XXXXX', 'L')
    .replaceAll('LL', 'C')
    .replaceAll('CCCCC', 'D')
    .replaceAll('DD', 'M')
    .replace('DCCCC', 'CM')
    .replace('CCCC', 'CD')
    .replace('LXXXX', 'XC')
    .replace('XXXX', 'XL')
    .replace('VIIII', 'IX')
    .replace('IIII', 'IV');
}

it('writes any number as a tally would', () => {
  fc.assert(
    fc.property(anyNumber, (n) => {
      expect(toRoman(n)).toBe(byTally(n));
    }),
  );
});
