import { capitalise } from '../src/capitalise';

describe('capitalise', () => {
  it.each([
    ['coin', 'Coin'],
    ['a', 'A'],
    ['Purse', 'Purse'],
    ['eBook', 'EBook'],
    ['', ''],
  ])('turns %j into %j', (word, expected) => {
    expect(capitalise(word)).toBe(expected);
  });
});
