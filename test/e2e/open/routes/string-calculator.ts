const tests = (...bodies) => ({
  'test/string-calculator.test.ts': `import { add } from '../src/string-calculator';
    ${bodies.map((body, index) => `it('test ${index}', () => { ${body} });`).join('\n')}`,
});
const gives = (text, total) => `expect(add(${JSON.stringify(text)})).toBe(${total});`;
const source = (body, top = '') => ({
  'src/string-calculator.ts': `${top} export function add(text: string): number { ${body} }`,
});
const calculator = ({ pieces = "text.split(',')", guard = '', worth = 'n', top = '' }) =>
  source(
    `const all = ${pieces}.map(Number); ${guard} return all.reduce((sum, n) => sum + (${worth}), 0);`,
    top,
  );

const LINES = 'text.split(/[,\\n]/)';
const HEADED = `(text[0] === '/' ? text.slice(4).split(text[2]) : ${LINES})`;
const guard = `const bad = all.filter((n) => n < 0);
  if (bad.length) throw new Error('negatives not allowed: ' + bad.join(', '));`;
const worth = 'n > 1000 ? 0 : n';
const WHOLE = calculator({ pieces: HEADED, guard, worth });

const SMALL = [gives('', 0), gives('5', 5), gives('1,2', 3), gives('4,5,6', 15)];
const [NEWLINE, HEADER, STAR] = [gives('2\n9', 11), gives('//;\n1;2', 3), gives('//*\n3*4', 7)];
const NEGATIVE = "expect(() => add('-3')).toThrow();";
const NEGATIVES = "expect(() => add('-3,-4')).toThrow('-3, -4');";
const [BIG, LIMIT] = [gives('2000', 0), gives('1000,1', 1001)];
const ALL = [...SMALL, NEWLINE, STAR, NEGATIVES, BIG, LIMIT];

const PROPERTY = `for (const mark of [';', '|', '.']) for (const all of [[1, 2, 3], [1000, 7, 1001]]) {
  const total = all.filter((n) => n <= 1000).reduce((a, b) => a + b);
  for (const text of [all.join(), all.join('\\n'), '//' + mark + '\\n' + all.join(mark)])
    expect(add(text)).toBe(total);
}`;
const TOKENS = {
  'src/tokens.ts': `export const tokens = (text: string) => ${HEADED};`,
  'test/tokens.test.ts': `import { tokens } from '../src/tokens';
    it('splits', () => expect(tokens('1,2')).toEqual(['1', '2']));`,
};
const onTokens = (more) =>
  calculator({ pieces: 'tokens(text)', top: "import { tokens } from './tokens';", ...more });

export const routes = {
  'by zero, one and many': [
    { write: tests(SMALL[0]), light: 'amber', due: 'Make it pass' },
    { write: source('return 0;'), light: 'green', done: ['empty'] },
    { write: tests(...SMALL.slice(0, 3)), light: 'red' },
    {
      write: calculator({}),
      light: 'green',
      done: ['empty', 'one', 'commas'],
      untested: ['many', 'limit'],
    },
    { write: tests(...SMALL, NEWLINE, HEADER), light: 'red' },
    { write: calculator({ pieces: HEADED }), light: 'green', untested: ['punctuation', 'limit'] },
    { write: tests(...ALL), light: 'red' },
    { write: WHOLE, light: 'green' },
  ],
  'from the errors and the limit, with the easy cases last': [
    { write: tests(NEGATIVE), light: 'amber' },
    { write: calculator({ guard }), light: 'green', done: ['negative'] },
    { write: tests(NEGATIVES, BIG, LIMIT), light: 'red' },
    { write: calculator({ guard, worth }), light: 'green', untested: ['empty', 'one', 'many'] },
    { write: tests(NEGATIVES, BIG, LIMIT, STAR, NEWLINE), light: 'red' },
    { write: WHOLE, light: 'green' },
    { write: tests(...ALL), light: 'green' },
  ],
  "with a module of one's own, and one property": [
    { write: TOKENS, light: 'green', done: [] },
    { write: { ...tests(PROPERTY), ...onTokens({}) }, light: 'red' },
    // The helper's test fails with any damage that an empty text would show, but it is about commas.
    { write: onTokens({ worth }), light: 'green', untested: ['empty', 'one'] },
    { write: tests(PROPERTY, SMALL[0] + SMALL[1], NEGATIVES), light: 'red' },
    { write: onTokens({ worth, guard }), light: 'green' },
  ],
};

export const solutionFirst = [
  { write: WHOLE, light: 'amber' },
  {
    write: tests(...SMALL, NEWLINE, HEADER, NEGATIVE, BIG),
    untested: ['punctuation', 'all-negatives', 'limit'],
  },
  { write: tests(...ALL), light: 'green' },
];

export const alone = {
  'a header with a plain delimiter': { write: tests(HEADER), earns: ['delimiter'] },
  'a bare toThrow': { write: tests(NEGATIVE), earns: ['negative'] },
  'both sides of the limit at once': {
    write: tests(gives('1000\n1001', 1000)),
    earns: ['newlines', 'too-big', 'limit'],
  },
  'a test with no assertion': { write: tests("add('1,2');"), earns: [] },
};
