import { rollsOf, scoreOf } from './games';

it('scores 44 for 10, 7, 3, 6, 2, then 14 gutter balls', () => {
  expect(scoreOf([10, 7, 3, 6, 2, ...rollsOf(0, 14)])).toBe(44);
});

it('scores 42 for 8, 2, 10, 1, 5, then 14 gutter balls', () => {
  expect(scoreOf([8, 2, 10, 1, 5, ...rollsOf(0, 14)])).toBe(42);
});
