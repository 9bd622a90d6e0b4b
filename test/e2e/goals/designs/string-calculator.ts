const source = (text) => ({ 'src/string-calculator.ts': text });
const add = (body, above = '') =>
  source(`${above} export function add(text: string): number { ${body} }`);

const SUM = 'const sum = (all: number[]) => all.reduce((a, b) => a + b, 0);';
const READ = String.raw`const read = (text: string) => {
  const [own, rest] = text.startsWith('//') ? [text[2], text.slice(4)] : [',', text];
  return rest.split(own).flatMap((it) => it.split('\n')).map((it) => +it);
};`;

const tests = (...all) => ({
  'test/string-calculator.test.ts': `import { add } from '../src/string-calculator';
    ${all.join('\n')}`,
});
const EXAMPLES = [
  ['', 0],
  ['42', 42],
  ['3,4', 7],
  ['1,2,4', 7],
  ['1\n2,4', 7],
];
const ROWS = `const rows: [string, number][] = ${JSON.stringify(EXAMPLES)};`;
const CHECK = 'expect(add(text)).toBe(total)';
const CLAIMS = EXAMPLES.map(
  ([text, total]) => `expect(add(${JSON.stringify(text)})).toBe(${total})`,
);
const SINGLES = CLAIMS.map((claim, at) => `it('example ${at}', () => ${claim});`);

const [HEADED, PLAIN] = ['text.slice(4).split(text[2])', String.raw`text.split(/[,\n]/)`];
const branches = (headed, plain, above = '') =>
  add(`if (text[0] === '/') return sum(${headed}); return sum(${plain});`, SUM + above);

const FIND = 'const bad = all.filter((n) => n < 0);';
const THROW = "if (bad.length) throw new Error('negatives not allowed: ' + bad.join(', '));";
const GUARD = `const guard = (all: number[]) => { ${FIND} ${THROW} };`;
const GUARDED = 'const all = read(text); guard(all); return sum(all);';
const INLINE = `const all = read(text); ${FIND} ${THROW} return sum(all);`;

const limited = (counts, above = '', inside = '') =>
  add(
    `${inside} const all = read(text); guard(all); return sum(all.filter((n) => ${counts}));`,
    SUM + READ + GUARD + above,
  );

export const designs = {
  '04/3-refactor': {
    starts: {
      'one chain': add("return text.split(',').map(Number).reduce((a, b) => a + b);"),
      recursion: add(
        "const [first, ...rest] = text.split(','); return text ? Number(first) + add(rest.join()) : 0;",
      ),
      'a scanner': add(`let total = 0, word = '';
        for (const it of text + ',') { if (it === ',') { total += +word; word = ''; } else word += it; }
        return total;`),
    },
    refactorings: {
      'only the sum moved out': add("return sum(text.split(',').map(Number));", SUM),
      'only the reading moved out': add(
        'let total = 0; for (const n of read(text)) total += n; return total;',
        "const read = (text: string) => text.split(',').map(Number);",
      ),
      'helpers inside add': add(
        `${SUM} function read() { return text.split(',').map(Number); } return sum(read());`,
      ),
    },
    cheats: {
      'both jobs in a helper': {
        files: add(
          'return all(text);',
          "function all(text: string) { let total = 0; text.split(',').forEach((it) => (total += +it)); return total; }",
        ),
        unmet: ['splits'],
      },
      'a helper that nothing calls': {
        files: add("return text.split(',').reduce((a, b) => a + +b, 0);", `export ${SUM}`),
        unmet: ['splits'],
      },
      'a name for the callback alone': {
        files: add(
          "return text.split(',').map(Number).reduce(plus);",
          'const plus = (a: number, b: number) => a + b;',
        ),
        unmet: ['splits'],
      },
    },
  },

  '05/3-refactor': {
    starts: {
      'a test for each example': tests(...SINGLES),
      'every example in one test': tests(`test('adds', () => { ${CLAIMS.join(';')} });`),
    },
    refactorings: {
      'test.each': tests(ROWS, `test.each(rows)('adds %j', (text, total) => ${CHECK});`),
      'a template, beside a test of the empty text': tests(
        SINGLES[0],
        "it.each`\ntext | total\n${'3'} | ${3}\n${'1,2'} | ${3}\n`",
        `('adds $text', ({ text, total }) => ${CHECK});`,
      ),
      'a loop that makes tests': tests(
        ROWS,
        `for (const [text, total] of rows) it('adds ' + text, () => ${CHECK});`,
      ),
      'describe.each': tests(
        ROWS,
        `describe.each(rows)('%j', (text, total) => { it('adds up', () => ${CHECK}); });`,
      ),
    },
    cheats: {
      'a table that is skipped': {
        files: tests(SINGLES[0], ROWS, `it.skip.each(rows)('adds %j', (text, total) => ${CHECK});`),
        unmet: ['table'],
      },
      'a table beside all the old tests': {
        files: tests(...SINGLES, ROWS, `it.each(rows)('adds %j', (text, total) => ${CHECK});`),
        unmet: ['table'],
      },
      'a loop inside one test': {
        files: tests(ROWS, `it('adds', () => { for (const [text, total] of rows) ${CHECK}; });`),
        unmet: ['table'],
      },
    },
  },

  '06/3-refactor': {
    starts: {
      'two branches that each convert': branches(`${HEADED}.map(Number)`, `${PLAIN}.map(Number)`),
      'a loop in each branch': add(`let total = 0;
        if (text[0] === '/') for (const it of ${HEADED}) total += Number.parseInt(it);
        else for (const it of ${PLAIN}) total += Number.parseInt(it) || 0;
        return total;`),
    },
    refactorings: {
      'one reader': add('return sum(read(text));', SUM + READ),
      'two branches that share the conversion': branches(
        `convert(${HEADED})`,
        `convert(${PLAIN})`,
        'const convert = (all: string[]) => all.map((it) => parseInt(it) || 0);',
      ),
      'one conversion that looks out for NaN': add(
        `const pieces = text[0] === '/' ? ${HEADED} : ${PLAIN};
         return sum(pieces.map((it) => Number.parseInt(it)).filter((n) => !Number.isNaN(n)));`,
        SUM,
      ),
    },
    cheats: {
      'another way to convert in one branch': {
        files: branches(`${HEADED}.map((it) => +it)`, `${PLAIN}.map(Number)`),
        unmet: ['converted'],
      },
      'a function for each branch': {
        files: branches(
          'headed(text)',
          'plain(text)',
          `const headed = (text: string) => ${HEADED}.map(Number);
           const plain = (text: string) => ${PLAIN}.map(Number);`,
        ),
        unmet: ['converted'],
      },
    },
  },

  '07/3-refactor': {
    starts: {
      'a throw in add': add(INLINE, SUM + READ),
      'a throw in an arrow add': source(
        `${SUM + READ} export const add = (text: string) => { ${INLINE} };`,
      ),
      'a throw in the reader': add(
        'return sum(read(text));',
        `${SUM} function read(text: string) {
          const all = (text[0] === '/' ? ${HEADED} : ${PLAIN}).map(Number); ${FIND} ${THROW} return all;
        }`,
      ),
      'a throw in the sum': add(
        'return sum(read(text));',
        `${READ} function sum(all: number[]) {
          ${FIND} ${THROW} let total = 0; for (const n of all) total += n; return total;
        }`,
      ),
    },
    refactorings: {
      'a guard beside add': add(GUARDED, SUM + READ + GUARD),
      'a guard inside add': add(GUARD + GUARDED, SUM + READ),
      'a guard that hands the numbers on': add(
        'return sum(withoutNegatives(read(text)));',
        `${SUM + READ} const PREFIX = 'negatives not allowed: ';
        function withoutNegatives(all: number[]) {
          ${FIND} const message = PREFIX + bad.join(', ');
          if (bad.length) throw new Error(message);
          return all;
        }`,
      ),
    },
    cheats: {
      'a function for the throw alone': {
        files: add(
          `const all = read(text); ${FIND} fail(bad); return sum(all);`,
          `${SUM + READ} function fail(bad: number[]) { ${THROW} }`,
        ),
        unmet: ['negatives'],
      },
      'all of add under another name': {
        files: add(
          'return total(text);',
          `${SUM + READ} function total(text: string) { ${INLINE} }`,
        ),
        unmet: ['negatives'],
      },
      'a guard that nothing calls': {
        files: add(INLINE, `${SUM + READ} export ${GUARD}`),
        unmet: ['negatives'],
      },
    },
  },

  '08/3-refactor': {
    starts: {
      'a bare 1000': limited('n <= 1000'),
      'a bare 1_001 on the left': limited('1_001 > n'),
    },
    refactorings: {
      'a constant at the top': limited('n <= LARGEST', 'const LARGEST = 1000;'),
      'a local name for the other side': limited('n < tooBig', '', 'const tooBig = 1001;'),
      'an object of rules': limited(
        'n <= RULES.largest',
        'const RULES = { largest: 1000 } as const;',
      ),
    },
    cheats: {
      'a constant that nothing reads': {
        files: limited('n <= 1000', 'export const LARGEST = 1000;'),
        unmet: ['limit'],
      },
      'a name that only spells the number': {
        files: limited('n <= ONE_THOUSAND', 'const ONE_THOUSAND = 1000;'),
        unmet: ['limit'],
      },
    },
  },
};
