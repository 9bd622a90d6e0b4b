import { reverse } from '../src/reverse';

describe('reverse', () => {
  it.each([
    ['', ''],
    ['a', 'a'],
    ['cat', 'tac'],
    ['Hot tea', 'aet toH'],
  ])('turns "%s" into "%s"', (text, expected) => {
    expect(reverse(text)).toBe(expected);
  });
});
