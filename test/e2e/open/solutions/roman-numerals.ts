// Right and plausibly wrong solutions of Roman numerals, model-written from its statement.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../support/folders';

function swap(source: string, piece: string, replacement: string): string {
  if (!source.includes(piece)) throw new Error(`Not in the solution: ${piece}`);
  return source.replace(piece, () => replacement);
}

/** The last step also tests the code that it hands over, which is no part of the statement. */
const ADDER = readFileSync(
  join(root, 'katas/roman-numerals/steps/09-sums-without-numbers/2-green/src/add-numerals.ts'),
  'utf8',
);
const file = (...parts: string[]) => ({
  'src/roman.ts': parts.join('\n'),
  'src/add-numerals.ts': ADDER,
});

const byDigit = `const SHAPES = ['', 'a', 'aa', 'aaa', 'ab', 'b', 'ba', 'baa', 'baaa', 'ac'];
export function toRoman(n: number): string {
  const spell = (digit: string, place: number) =>
    SHAPES[Number(digit)].replace(/./g, (it) => 'IVXLCDM'[2 * place + 'abc'.indexOf(it)]);
  return [...String(n)].reverse().map(spell).reverse().join('');
}`;

const byLookup = `const ONES = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'];
const TENS = ['', 'X', 'XX', 'XXX', 'XL', 'L', 'LX', 'LXX', 'LXXX', 'XC'];
const HUNDREDS = ['', 'C', 'CC', 'CCC', 'CD', 'D', 'DC', 'DCC', 'DCCC', 'CM'];
export const toRoman = (n: number): string =>
  'M'.repeat(n / 1000) + HUNDREDS[Math.floor(n / 100) % 10] + TENS[Math.floor(n / 10) % 10] + ONES[n % 10];`;

const byTally = `export function toRoman(n: number): string {
  return 'I'.repeat(n).replace(/I{5}/g, 'V').replace(/VV/g, 'X').replace(/X{5}/g, 'L')
    .replace(/LL/g, 'C').replace(/C{5}/g, 'D').replace(/DD/g, 'M')
    .replace('VIIII', 'IX').replace('IIII', 'IV').replace('LXXXX', 'XC').replace('XXXX', 'XL')
    .replace('DCCCC', 'CM').replace('CCCC', 'CD');
}`;

const VALUES =
  'const VALUES: Record<string, number> = { I: 1, V: 5, X: 10, L: 50, C: 100, D: 500, M: 1000 };';

const bySign = `${VALUES}
export function fromRoman(numeral: string): number {
  let total = 0;
  for (let at = 0; at < numeral.length; at++) {
    const value = VALUES[numeral[at]];
    total += value < VALUES[numeral[at + 1]] ? -value : value;
  }
  return total;
}`;

const bySearch = `export function fromRoman(numeral: string): number {
  for (let n = 1; n <= 3999; n++) if (toRoman(n) === numeral) return n;
  throw new RangeError('Not a numeral: ' + numeral);
}`;

const byCorrection = `${VALUES}
export function fromRoman(numeral: string): number {
  const sum = [...numeral].reduce((total, letter) => total + VALUES[letter], 0);
  const pairs: string[] = numeral.match(/I[VX]|X[LC]|C[DM]/g) ?? [];
  return pairs.reduce((total, pair) => total - 2 * VALUES[pair[0]], sum);
}`;

export const right = {
  'one shape for each digit, and a look at the next letter': file(byDigit, bySign),
  'lists of spellings, and a search that refuses other texts': file(byLookup, bySearch),
  'a tally, and a sum that is corrected': file(byTally, byCorrection),
  'a file for each direction': {
    ...file("export * from './write';", "export * from './read';"),
    'src/write.ts': byLookup,
    'src/read.ts': bySign,
  },
};

const shows = (call: string, result: string | number) =>
  `import { fromRoman, toRoman } from '../src/roman';
  it('shows it', () => expect(${call}).toBe(${JSON.stringify(result)}));`;
const writing = (writer: string, n: number, numeral: string) => ({
  files: file(writer, bySign),
  shownBy: shows(`toRoman(${n})`, numeral),
});
const reading = (reader: string, numeral: string, n: number) => ({
  files: file(byLookup, reader),
  shownBy: shows(`fromRoman('${numeral}')`, n),
});

export const wrong = {
  'a slip in one spelling': writing(swap(byLookup, "'DCC',", "'DC',"), 700, 'DCC'),
  'rounds the thousands': writing(
    swap(byLookup, 'n / 1000', 'Math.round(n / 1000 - 0.4)'),
    1901,
    'MCMI',
  ),
  'shortens fours before nines': writing(swap(byTally, ".replace('LXXXX', 'XC')", ''), 90, 'XC'),
  'trades only one pair of Ds': writing(swap(byTally, '/DD/g', '/DD/'), 2000, 'MM'),
  'writes 99 as IC': writing(
    swap(byTally, ".replace('CCCC', 'CD')", ".replace('CCCC', 'CD').replace('XCIX', 'IC')"),
    99,
    'XCIX',
  ),
  'refuses 3999': writing(
    swap(byDigit, 'const spell', "if (n >= 3999) throw new Error('Too big'); const spell"),
    3999,
    'MMMCMXCIX',
  ),
  'takes away a letter that repeats': reading(swap(bySign, 'value < V', 'value <= V'), 'II', 2),
  'takes away only an I': reading(swap(bySign, 'value < V', 'value === 1 && value < V'), 'XL', 40),
  'corrects only the first pair': reading(swap(byCorrection, '/g)', '/)'), 'XCIX', 99),
  'stops searching one short': reading(swap(bySearch, '<= 3999', '< 3999'), 'MMMCMXCIX', 3999),
  'reads no more than twelve letters': reading(
    swap(bySign, 'at < numeral.length', 'at < Math.min(numeral.length, 12)'),
    'MMMDCCCLXXXVIII',
    3888,
  ),
};
