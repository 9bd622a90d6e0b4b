import { rollsOf, scoreOf } from './games';

it('scores 24 for 10, 3, 4, then 16 gutter balls', () => {
  expect(scoreOf([10, 3, 4, ...rollsOf(0, 16)])).toBe(24);
});

it('scores 29 for 1, 2, 10, 6, 2, then 14 gutter balls', () => {
  expect(scoreOf([1, 2, 10, 6, 2, ...rollsOf(0, 14)])).toBe(29);
});

it('scores 18 for 10, 0, 4, then 16 gutter balls', () => {
  expect(scoreOf([10, 0, 4, ...rollsOf(0, 16)])).toBe(18);
});

it('scores 42 for 10, 1, 2, 10, 5, 3, then 12 gutter balls', () => {
  expect(scoreOf([10, 1, 2, 10, 5, 3, ...rollsOf(0, 12)])).toBe(42);
});
