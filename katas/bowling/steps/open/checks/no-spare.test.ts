import { rollsOf, scoreOf } from './games';

it('scores 13 for 1, 6, 4, 2, then 16 gutter balls', () => {
  expect(scoreOf([1, 6, 4, 2, ...rollsOf(0, 16)])).toBe(13);
});

it('scores 13 for 0, 5, 5, 3, then 16 gutter balls', () => {
  expect(scoreOf([0, 5, 5, 3, ...rollsOf(0, 16)])).toBe(13);
});

it('scores 21 for 2, 2, 0, 9, 1, 7, then 14 gutter balls', () => {
  expect(scoreOf([2, 2, 0, 9, 1, 7, ...rollsOf(0, 14)])).toBe(21);
});
