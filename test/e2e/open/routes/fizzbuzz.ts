import { game, IMPORT, says, SOURCE, TESTS } from '../../../support/learner';

const tests = (...all) => ({ [TESTS]: IMPORT + all.join('\n') });
const source = (answer) => ({ [SOURCE]: game(answer) });
const ANSWERS = 'new FizzBuzz().generate()';
const LENGTH = `it('has 100', () => expect(${ANSWERS}).toHaveLength(100));`;
const WHOLE = "(n % 3 ? '' : 'Fizz') + (n % 5 ? '' : 'Buzz') || String(n)";
const FIRST_15 = `it('starts well', () => expect(${ANSWERS}.slice(0, 15).join(' '))
  .toBe('1 2 Fizz 4 Buzz Fizz 7 8 Fizz Buzz 11 Fizz 13 14 FizzBuzz'));`;
const always = (
  when,
  expected,
) => `it(${JSON.stringify(when)}, () => ${ANSWERS}.forEach((answer, i) => {
  const n = i + 1;
  if (${when}) expect(answer).${expected};
}));`;

const small = [LENGTH, says(1, '1'), says(3, 'Fizz'), says(9, 'Fizz'), says(5, 'Buzz')];
const large = [says(90, 'FizzBuzz'), says(100, 'Buzz'), says(99, 'Fizz'), says(98, '98'), LENGTH];

const helper = (body) => ({ 'src/say.ts': `export function say(n: number): string { ${body} }` });
const helperTests = (...rows) => ({
  'test/say.test.ts': `import { say } from '../src/say';
    it.each<[number, string]>(${JSON.stringify(rows)})('%i is %s', (n, word) => expect(say(n)).toBe(word));`,
});
const WITH_HELPER = { [SOURCE]: `import { say } from './say';\n${game('say(n)')}` };
const rows = [
  [2, '2'],
  [6, 'Fizz'],
  [10, 'Buzz'],
  [30, 'FizzBuzz'],
];

export const routes = {
  'in small steps, faking it': [
    { write: tests(LENGTH), light: 'amber', due: 'Make it pass' },
    { write: source("''"), light: 'green', done: ['hundred'] },
    { write: tests(...small.slice(0, 2)), light: 'red', due: 'Make it pass' },
    { write: source('String(n)'), light: 'green', done: ['hundred', 'numbers'] },
    { write: tests(...small.slice(0, 3)), light: 'red' },
    { write: source("n === 3 ? 'Fizz' : String(n)"), light: 'green', done: ['hundred', 'numbers'] },
    { write: tests(...small.slice(0, 4)), light: 'red' },
    {
      write: source("n % 3 ? String(n) : 'Fizz'"),
      light: 'green',
      done: ['hundred', 'numbers', 'fizz'],
    },
    { write: tests(...small), light: 'red' },
    { write: source(WHOLE), light: 'green', untested: ['fizz-buzz'], due: 'Write a test' },
    { write: tests(...small, says(45, 'FizzBuzz')), light: 'green', due: 'Try the mutants' },
  ],
  'backwards, from the large numbers': [
    { write: tests(large[0]), light: 'amber' },
    { write: source("'FizzBuzz'"), light: 'green', done: ['fizz-buzz'], untested: ['hundred'] },
    { write: tests(...large.slice(0, 2)), light: 'red' },
    { write: source("n % 3 ? 'Buzz' : 'FizzBuzz'"), light: 'green', done: ['buzz', 'fizz-buzz'] },
    { write: tests(...large.slice(0, 4)), light: 'red' },
    { write: source(WHOLE), light: 'green', untested: ['hundred'] },
    { write: tests(...large), light: 'green' },
  ],
  "through a helper of one's own": [
    { write: helperTests(rows[0]), light: 'amber', due: 'Make it pass' },
    { write: helper('return String(n);'), light: 'green', done: [], untested: [] },
    // As yet, counting from the wrong number would harm only the plain numbers, and no test would tell.
    { write: { ...tests(LENGTH), ...WITH_HELPER }, light: 'green', untested: ['numbers'] },
    { write: helperTests(...rows.slice(0, 3)), light: 'red', due: 'Make it pass' },
    { write: helper(`return ${WHOLE};`), light: 'green', untested: ['fizz-buzz'] },
    { write: helperTests(...rows), light: 'green' },
  ],
};

export const solutionFirst = [
  { write: source(WHOLE), light: 'amber', due: 'Write a test' },
  { write: tests(FIRST_15), light: 'green', untested: ['hundred'] },
  { write: tests(FIRST_15, LENGTH), light: 'green' },
];

export const alone = {
  'a large example': { write: tests(says(99, 'Fizz')), earns: ['fizz'] },
  'the last answer': { write: tests(says(100, 'Buzz')), earns: ['buzz'] },
  'a property': { write: tests(always('n % 5 === 0', "toContain('Buzz')")), earns: ['buzz'] },
  'a property of plain numbers': {
    write: tests(always("!answer.includes('zz')", 'toBe(String(n))')),
    earns: ['numbers'],
  },
  'one assertion over the whole list': {
    write: tests(`it('is right', () => expect(${ANSWERS})
      .toEqual(Array.from({ length: 100 }, (_, i) => i + 1).map((n) => ${WHOLE})));`),
    earns: ['hundred', 'numbers', 'fizz', 'buzz', 'fizz-buzz'],
  },
  "Node's assert": {
    write: tests(
      `import assert from 'node:assert'; it('6', () => assert.equal(${ANSWERS}[5], 'Fizz'));`,
    ),
    earns: ['fizz'],
  },
  "a helper's test of 30, which says nothing of 3 or of 5": {
    write: { ...helperTests(rows[3]), ...helper(`return ${WHOLE};`), ...WITH_HELPER },
    earns: ['fizz-buzz'],
  },
  "one assertion over a helper's answers": {
    write: {
      'test/say.test.ts': `import { say } from '../src/say';
        it('says', () => expect([2, 6, 10, 30].map(say).join()).toBe('2,Fizz,Buzz,FizzBuzz'));`,
      ...helper(`return ${WHOLE};`),
      ...WITH_HELPER,
    },
    earns: ['numbers', 'fizz', 'buzz', 'fizz-buzz'],
  },
  'a false test': { write: tests(says(3, 'Buzz')), earns: [] },
  'a skipped test': {
    write: tests(LENGTH, says(3, 'Fizz').replace('it', 'it.skip')),
    earns: ['hundred'],
  },
};
