import { compareReading, compareWriting, EVERY_NUMBER, onlyAdds } from './any-number';

const hasOneKindOfLetter = (n: number): boolean => /^[1235]0*$/.test(String(n));

it('repeat: any letter that may repeat', () =>
  compareWriting([2, 3, 20, 30, 200, 300, 2000, 3000]));

it('add: any number with no 4 or 9', () =>
  compareWriting(EVERY_NUMBER.filter((n) => onlyAdds(n) && !hasOneKindOfLetter(n))));

it('read: any numeral with no 4 or 9', () => compareReading(onlyAdds));
