import { reverse } from '../src/reverse';

describe('reverse, for other texts', () => {
  it.each([
    ['ab', 'ba'],
    ['stressed', 'desserts'],
    [' 1, 2, 3!', '!3 ,2 ,1 '],
  ])('turns "%s" into "%s"', (text, expected) => {
    expect(reverse(text)).toBe(expected);
  });
});
