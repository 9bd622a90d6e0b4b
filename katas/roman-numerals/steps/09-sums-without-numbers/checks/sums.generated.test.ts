import fc from 'fast-check';
import { addNumerals } from '../src/add-numerals';
import { compare, show } from './compare';
import * as solution from './solution/src/add-numerals';
import { toRoman } from './solution/src/roman';

const number = fc.integer({ min: 1, max: 3998 });
const pairs = fc.tuple(number, number).filter(([a, b]) => a + b <= 3999);

it('adds any two numerals', () =>
  compare({
    inputs: pairs.map(([a, b]) => [toRoman(a), toRoman(b)]),
    runs: 500,
    sayInput: ([a, b]) => `${show(a)} plus ${show(b)}`,
    yours: ([a, b]) => addNumerals(a, b),
    rules: ([a, b]) => solution.addNumerals(a, b),
  }));
