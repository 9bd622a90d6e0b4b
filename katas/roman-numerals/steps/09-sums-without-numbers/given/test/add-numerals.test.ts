import { addNumerals } from '../src/add-numerals';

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
