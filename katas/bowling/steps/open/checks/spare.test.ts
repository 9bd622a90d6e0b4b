import { rollsOf, scoreOf } from './games';

it('scores 18 for 6, 4, 3, 2, then 16 gutter balls', () => {
  expect(scoreOf([6, 4, 3, 2, ...rollsOf(0, 16)])).toBe(18);
});

it('scores 24 for 1, 2, 9, 1, 4, 3, then 14 gutter balls', () => {
  expect(scoreOf([1, 2, 9, 1, 4, 3, ...rollsOf(0, 14)])).toBe(24);
});

it('scores 20 for 0, 10, 4, 2, then 16 gutter balls', () => {
  expect(scoreOf([0, 10, 4, 2, ...rollsOf(0, 16)])).toBe(20);
});

it('scores 32 for 6, 4, 7, 3, 2, 1, then 14 gutter balls', () => {
  expect(scoreOf([6, 4, 7, 3, 2, 1, ...rollsOf(0, 14)])).toBe(32);
});
