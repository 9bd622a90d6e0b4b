import { compareReading, compareWriting, EVERY_NUMBER, hasFour, hasNine } from './any-number';

it('fours: any number with a 4 and no 9', () =>
  compareWriting(EVERY_NUMBER.filter((n) => hasFour(n) && !hasNine(n))));

it('nines: any number with a 9', () => compareWriting(EVERY_NUMBER.filter(hasNine)));

it('read-pairs: any numeral', () => compareReading());
