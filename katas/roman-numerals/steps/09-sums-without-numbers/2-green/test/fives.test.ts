import fc from 'fast-check';
import { toRoman } from '../src/roman';

function lettersOf(numeral: string): string[] {
  return [...numeral];
}

it.each(['V', 'L', 'D'])('writes %s at most once', (five) => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 3999 }), (n) => {
      const found = lettersOf(toRoman(n)).filter((letter) => letter === five);
      return found.length <= 1;
    }),
  );
});
