import fc from 'fast-check';
import { reverse } from '../src/reverse';
import { compare, show } from './compare';
import * as solution from './solution/src/reverse';

/** No emoji: the contract leaves them open. */
const characters = fc.constantFrom(...'abcXYZ 12,.!é');

export function checkReverse(): void {
  it('reverses any text', () =>
    compare({
      inputs: fc.string({ unit: characters, maxLength: 40, size: 'max' }),
      yours: reverse,
      rules: solution.reverse,
      sayInput: (text) => `reverse(${show(text)})`,
    }));
}
