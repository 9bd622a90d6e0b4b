// A learner's own way through FizzBuzz.
export const IMPORT = "import { FizzBuzz } from '../src/fizz-buzz';\n";
export const EXISTS = "test('exists', () => expect(new FizzBuzz()).toBeInstanceOf(FizzBuzz));\n";
export const CALLS =
  "test('generates', () => expect(() => new FizzBuzz().generate()).not.toThrow());\n";
export const COUNTS = `const TURNS = 100;
test('has a word for each turn', () => expect(new FizzBuzz().generate().length).toBe(TURNS));
`;
const turn = (n, word) =>
  `test('turn ${n} is ${word}', () => expect(wordAt(${n})).toBe('${word}'));\n`;
const WORD_AT = 'const wordAt = (turn: number) => new FizzBuzz().generate()[turn - 1];\n';
export const game = (word, top = '', members = '') => `const TURNS = 100;
${top}
export class FizzBuzz {
  ${members}
  generate(): string[] {
    return Array.from({ length: TURNS }, (_, index) => this.word(index + 1));
  }

  private word(turn: number): string {
    return ${word};
  }
}`;
const chain = (...rules) => game(`${rules.map((it) => `${it} : `).join('')}String(turn)`);
const [FIZZ, BUZZ] = ["turn % 3 === 0 ? 'Fizz'", "turn % 5 === 0 ? 'Buzz'"];
const LOOK_UP = (rules) => `[...${rules}].findLast(([by]) => turn % by === 0)?.[1] ?? String(turn)`;
const TABLE = "const CLASSIC = new Map([[3, 'Fizz'], [5, 'Buzz'], [15, 'FizzBuzz']]);";

/** From step 04 on: the test to add, its light, and the source that follows it. */
export const CYCLES = [
  [WORD_AT + turn(1, '1'), 'red', game("'1'")],
  [turn(2, '2'), 'red', chain()],
  [turn(98, '98'), 'green', chain()],
  [turn(3, 'Fizz'), 'red', chain("turn === 3 ? 'Fizz'")],
  [turn(99, 'Fizz'), 'red', chain(FIZZ)],
  [turn(5, 'Buzz'), 'red', chain(FIZZ, "turn === 5 ? 'Buzz'")],
  [turn(100, 'Buzz'), 'red', chain(FIZZ, BUZZ)],
  [turn(15, 'FizzBuzz'), 'red', chain("turn === 15 ? 'FizzBuzz'", FIZZ, BUZZ)],
  [turn(90, 'FizzBuzz'), 'red', chain("turn % 15 === 0 ? 'FizzBuzz'", FIZZ, BUZZ)],
  ['', 'green', game(LOOK_UP('CLASSIC'), TABLE)],
  [
    "test('takes rules', () => expect(new FizzBuzz(new Map([[2, 'Pop']])).generate()[5]).toBe('Pop'));",
    'amber',
    game(
      LOOK_UP('this.rules'),
      TABLE,
      'constructor(private rules: ReadonlyMap<number, string> = CLASSIC) {}',
    ),
  ],
];
