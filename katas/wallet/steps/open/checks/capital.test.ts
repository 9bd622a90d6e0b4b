import { capitalise } from '../src/capitalise';

it.each([
  ['coin', 'Coin'],
  ['a', 'A'],
  ['Purse', 'Purse'],
  ['eBook', 'EBook'],
])("capitalise('%s') is '%s'", (word, expected) => {
  expect(capitalise(word)).toBe(expected);
});
