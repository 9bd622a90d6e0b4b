import fc from 'fast-check';
import { FizzBuzz } from '../src/fizz-buzz';
import { compare } from './compare';
import * as solution from './solution/src/fizz-buzz';

type Rules = [divisor: number, word: string][];

const WORDS = ['Whizz', 'Bang', 'Pop', 'Zap'];

const divisors = fc.oneof(
  { withCrossShrink: true },
  fc.integer({ min: 2, max: 7 }),
  fc.constantFrom(2, 3, 5, 15, 1, 100, 101),
);
const anyRules: fc.Arbitrary<Rules> = fc
  .uniqueArray(divisors, { maxLength: WORDS.length })
  .map((all) => all.map((divisor, at) => [divisor, WORDS[at]]));
/** Leans toward the ends, and toward numbers that several rules match. */
const numbers = fc.oneof(
  { withCrossShrink: true },
  fc.integer({ min: 1, max: 100 }),
  fc.constantFrom(1, 6, 12, 15, 30, 60, 84, 100),
);

function sayGame(rules: Rules): string {
  const rows = rules.map(([divisor, word]) => `[${divisor}, '${word}']`);
  return `new FizzBuzz(new Map([${rows.join(', ')}]))`;
}

it('gives 100 answers with any rules', () =>
  compare({
    inputs: anyRules,
    sayInput: sayGame,
    sayResult: (count) => `${count} answers`,
    yours: (rules) => new FizzBuzz(new Map(rules)).generate().length,
    rules: (rules) => new solution.FizzBuzz(new Map(rules)).generate().length,
    runs: 20,
  }));

it('plays by any rules', () =>
  compare({
    inputs: fc.tuple(anyRules, numbers),
    sayInput: ([rules, n]) => `the number ${n} in ${sayGame(rules)}`,
    yours: ([rules, n]) => new FizzBuzz(new Map(rules)).generate()[n - 1],
    rules: ([rules, n]) => new solution.FizzBuzz(new Map(rules)).generate()[n - 1],
    runs: 150,
  }));

it('still plays the classic game after any other', () =>
  compare({
    inputs: fc.tuple(anyRules, numbers),
    sayInput: ([rules, n]) => `the number ${n} in a new FizzBuzz() made after ${sayGame(rules)}`,
    yours([rules, n]) {
      new FizzBuzz(new Map(rules)).generate();
      return new FizzBuzz().generate()[n - 1];
    },
    rules: ([, n]) => new solution.FizzBuzz().generate()[n - 1],
    runs: 20,
  }));
