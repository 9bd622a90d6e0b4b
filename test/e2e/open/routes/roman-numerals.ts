// Model-written routes through the Roman numerals kata.
function tests(...bodies) {
  const names = ['fromRoman', 'toRoman'].filter((name) => bodies.join().includes(name));
  return {
    'test/roman.test.ts': `${bodies.join().includes('fc.') ? "import fc from 'fast-check';" : ''}
      import { ${names.join(', ')} } from '../src/roman';
      ${bodies.map((body, index) => `it('test ${index}', () => { ${body} });`).join('\n')}`,
  };
}
const writes = (n, numeral) => `expect(toRoman(${n})).toBe('${numeral}');`;
const reads = (numeral, n) => `expect(fromRoman('${numeral}')).toBe(${n});`;
const forAny = (claim) => `fc.property(fc.integer({ min: 1, max: 3999 }), (n) => ${claim})`;
const holds = (claim) => `fc.assert(${forAny(claim)});`;

const source = (...parts) => ({ 'src/roman.ts': parts.join('\n') });
const LETTERS = { M: 1000, D: 500, C: 100, L: 50, X: 10, V: 5, I: 1 };
const PAIRS = { CM: 900, CD: 400, XC: 90, XL: 40, IX: 9, IV: 4 };
const writer = (values) => `export function toRoman(n: number): string {
  const found = Object.entries(${JSON.stringify(values)}).sort((a, b) => b[1] - a[1]).find((it) => it[1] <= n);
  return found ? found[0] + toRoman(n - found[1]) : '';
}`;
const reader = (signed) => `export function fromRoman(numeral: string): number {
  const worth: Record<string, number> = ${JSON.stringify(LETTERS)};
  const values = [...numeral].map((letter) => worth[letter]);
  return values.reduce((sum, value, at) => sum + (${signed}), 0);
}`;
const WRITER = writer({ ...LETTERS, ...PAIRS });
const READER = reader('value < values[at + 1] ? -value : value');
const WHOLE = source(WRITER, READER);

const ADDING = [writes(1, 'I'), writes(20, 'XX'), writes(151, 'CLI')];
const [FOUR, NINE] = [writes(40, 'XL'), writes(9, 'IX')];
const ROUND_TRIP = holds('fromRoman(toRoman(n)) === n');
const NO_FOUR_ALIKE = holds(String.raw`!/(.)\1{3}/.test(toRoman(n))`);
const WELL_FORMED = holds(
  '/^M{0,3}(CM|CD|D?C{0,3})(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})$/.test(toRoman(n))',
);

export const routes = {
  'by examples, and then a round trip': [
    { write: tests(ADDING[0]), light: 'amber', due: 'Make it pass' },
    { write: source(writer(LETTERS)), light: 'green', done: ['letters'] },
    { write: tests(...ADDING, FOUR, NINE), light: 'red' },
    { write: source(WRITER), light: 'green', untested: [] },
    { write: tests(...ADDING, FOUR, NINE, ROUND_TRIP), light: 'amber' },
    { write: WHOLE, light: 'green' },
  ],
  'from reading to writing, with no property': [
    { write: tests(reads('XVI', 16)), light: 'amber' },
    { write: source(reader('value')), light: 'green' },
    { write: tests(reads('XVI', 16), reads('XIV', 14)), light: 'red' },
    { write: source(READER), light: 'green' },
    { write: tests(reads('XIV', 14), writes(2494, 'MMCDXCIV')), light: 'amber' },
    { write: WHOLE, light: 'green' },
  ],
  'with nothing but properties that return a boolean': [
    { write: tests(ROUND_TRIP), light: 'amber' },
    { write: source(writer(LETTERS), READER), light: 'green', untested: ['letters'] },
    { write: tests(ROUND_TRIP, WELL_FORMED), light: 'red' },
    { write: WHOLE, light: 'green' },
  ],
};

export const solutionFirst = [
  { write: WHOLE, light: 'amber' },
  { write: tests(ROUND_TRIP), untested: ['letters', 'fours', 'nines'] },
  { write: tests(ROUND_TRIP, FOUR, NINE), light: 'green' },
];

export const alone = {
  'a round trip': { write: tests(ROUND_TRIP), earns: ['repeat', 'add', 'read', 'read-pairs'] },
  // With its symbols in the wrong order, 39 is IXXXX.
  'an invariant': { write: tests(NO_FOUR_ALIKE), earns: ['add', 'fours'] },
  'a property that is never run': {
    write: tests(forAny('fromRoman(toRoman(n)) === n')),
    earns: [],
  },
  'a property that forgets to return': {
    write: tests(holds('{ fromRoman(toRoman(n)) === n; }')),
    earns: [],
  },
};
