import fc from 'fast-check';
import { addNumerals } from '../src/add-numerals';
import { toRoman } from '../src/roman';

it.each([
  ['I', 'I', 'II'],
  ['II', 'II', 'IV'],
  ['IV', 'V', 'IX'],
  ['IX', 'I', 'X'],
  ['XLIX', 'I', 'L'],
  ['XL', 'L', 'XC'],
  ['XCIX', 'I', 'C'],
  ['CC', 'CC', 'CD'],
  ['CDXCIX', 'I', 'D'],
  ['D', 'D', 'M'],
  ['MDCLXVI', 'MDCLXVI', 'MMMCCCXXXII'],
  ['MMM', 'CMXCIX', 'MMMCMXCIX'],
])('adds %s and %s to make %s', (a, b, sum) => {
  expect(addNumerals(a, b)).toBe(sum);
});

it('adds any two numerals as their numbers add', () => {
  const upToHalf = fc.integer({ min: 1, max: 1999 });
  fc.assert(
    fc.property(upToHalf, upToHalf, (a, b) => {
      expect(addNumerals(toRoman(a), toRoman(b))).toBe(toRoman(a + b));
    }),
  );
});
