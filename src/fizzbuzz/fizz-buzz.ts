import { readRules, type Rule } from './rules';

const LAST_NUMBER = 100;

const CLASSIC_RULES: ReadonlyMap<number, string> = new Map([
  [3, 'Fizz'],
  [5, 'Buzz'],
  [15, 'FizzBuzz'],
]);

/** The game as the kata leaves it: of the rules that match a number, the last one wins. */
export class FizzBuzz {
  private readonly rules: readonly Rule[];

  constructor(rules: ReadonlyMap<number, string> = CLASSIC_RULES) {
    this.rules = readRules(rules);
  }

  /** The words for 1 to 100. */
  generate(): string[] {
    const words: string[] = [];
    for (let n = 1; n <= LAST_NUMBER; n++) {
      words.push(this.convert(n));
    }
    return words;
  }

  private convert(n: number): string {
    let result = String(n);
    for (const [divisor, word] of this.rules) {
      if (n % divisor === 0) result = word;
    }
    return result;
  }
}
