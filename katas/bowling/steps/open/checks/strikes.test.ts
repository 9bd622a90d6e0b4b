import { rollsOf, scoreOf } from './games';

it('scores 46 for 10, 10, 4, 2, then 14 gutter balls', () => {
  expect(scoreOf([10, 10, 4, 2, ...rollsOf(0, 14)])).toBe(46);
});

it('scores 82 for 1, 2, 10, 10, 10, 3, 5, then 10 gutter balls', () => {
  expect(scoreOf([1, 2, 10, 10, 10, 3, 5, ...rollsOf(0, 10)])).toBe(82);
});
