import { rollsOf, scoreOf } from './games';

it('scores 14 for 18 gutter balls, then 7, 3, 4', () => {
  expect(scoreOf([...rollsOf(0, 18), 7, 3, 4])).toBe(14);
});

it('scores 20 for 18 gutter balls, then 2, 8, 10', () => {
  expect(scoreOf([...rollsOf(0, 18), 2, 8, 10])).toBe(20);
});

it('scores 150 for 21 rolls of 5', () => {
  expect(scoreOf(rollsOf(5, 21))).toBe(150);
});
