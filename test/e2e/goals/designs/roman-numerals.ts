// Model-written designs for the refactorings of the Roman numerals kata.
const toRoman = (body, above = '') => ({
  'src/roman.ts': `${above} export function toRoman(n: number): string { ${body} }`,
});
const tests = (imports, ...all) => ({
  'test/roman.test.ts': `import { ${imports} } from '../src/roman'; ${all.join('\n')}`,
});

const recursion = (ten, five) =>
  `if (n >= 10) return ${ten} + toRoman(n - 10); return n >= 5 ? ${five} + toRoman(n - 5) : 'I'.repeat(n);`;
const PAIRS = "[[10, 'X'], [5, 'V'], [1, 'I']]";

const ROWS = "[[2, 'II'], [16, 'XVI'], [2561, 'MMDLXI']]";
const CHECK = 'expect(toRoman(n)).toBe(numeral)';
const CLAIMS = [
  "expect(toRoman(2)).toBe('II')",
  "expect(toRoman(16)).toBe('XVI')",
  "expect(toRoman(2561)).toBe('MMDLXI')",
];
const SINGLES = CLAIMS.map((claim, at) => `it('example ${at}', () => ${claim});`);
const examples = (...all) => tests('toRoman', ...all);

const RANGE = 'fc.integer({ min: 1, max: 3999 })';
const HOLDS = ['fromRoman(toRoman(n)) === n', "!toRoman(n).includes('IIII')"];
const properties = (above, ...generators) =>
  tests(
    'fromRoman, toRoman',
    `import fc from 'fast-check'; ${above}`,
    ...generators.map(
      (numbers, at) =>
        `it('property ${at}', () => fc.assert(fc.property(${numbers}, (n) => ${HOLDS[at]})));`,
    ),
  );

export const designs = {
  '02/3-refactor': {
    starts: {
      recursion: toRoman(recursion("'X'", "'V'")),
      'a loop and an if': toRoman(`let out = '';
        for (; n >= 10; n -= 10) out += 'X';
        if (n >= 5) out += 'V';
        return out + 'I'.repeat(n % 5);`),
    },
    refactorings: {
      'a list inside the loop': toRoman(`let out = '';
        for (const [value, letter] of ${PAIRS} as const) for (; n >= value; n -= value) out += letter;
        return out;`),
      'recursion over an object': toRoman(
        `const found = Object.entries(VALUES).find(([, value]) => value <= n);
        return found ? found[0] + toRoman(n - found[1]) : '';`,
        'const VALUES = { X: 10, V: 5, I: 1 };',
      ),
      'a chain of trades': toRoman(
        "return 'I'.repeat(n).replaceAll('IIIII', 'V').replaceAll('VV', 'X');",
      ),
    },
    cheats: {
      'the letters only named': {
        files: toRoman(recursion('TEN', 'FIVE'), "const TEN = 'X'; const FIVE = 'V';"),
        unmet: ['No letter'],
      },
      'a table that nothing uses': {
        files: toRoman(recursion("'X'", "'V'"), `export const TABLE = ${PAIRS};`),
        unmet: ['No letter'],
      },
    },
  },
  '03/3-refactor': {
    starts: {
      'a test for each example': examples(...SINGLES),
      'all the examples in one test': examples(`it('writes', () => { ${CLAIMS.join(';')} });`),
    },
    refactorings: {
      'it.each': examples(`it.each(${ROWS})('writes %i', (n, numeral) => ${CHECK});`),
      'a loop that makes tests': examples(
        `for (const [n, numeral] of ${ROWS} as const) it(numeral, () => ${CHECK});`,
      ),
    },
    cheats: {
      'a table beside the old tests': {
        files: examples(...SINGLES, `it.each(${ROWS})('writes %i', (n, numeral) => ${CHECK});`),
        unmet: ['share a table'],
      },
      'only a describe': {
        files: examples(`describe('toRoman', () => { ${SINGLES.join('\n')} });`),
        unmet: ['share a table'],
      },
    },
  },
  '06/2-refactor': {
    starts: {
      'the range twice': properties('', RANGE, RANGE),
      'a shifted range twice': properties(
        '',
        'fc.nat(3998).map((n) => n + 1)',
        'fc.nat(3998).map((n) => n + 1)',
      ),
    },
    refactorings: {
      'a constant': properties(`const numbers = ${RANGE};`, 'numbers', 'numbers'),
      'a function': properties(`const numbers = () => ${RANGE};`, 'numbers()', 'numbers()'),
    },
    cheats: {
      'a name that only one uses': {
        files: properties(`const numbers = ${RANGE};`, 'numbers', RANGE),
        unmet: ['one generator'],
      },
      'only the limit named': {
        files: properties(
          'const MOST = 3999;',
          'fc.integer({ min: 1, max: MOST })',
          'fc.integer({ min: 1, max: MOST })',
        ),
        unmet: ['one generator'],
      },
    },
  },
};
