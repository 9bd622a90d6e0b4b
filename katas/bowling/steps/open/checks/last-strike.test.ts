import { rollsOf, scoreOf } from './games';

it('scores 17 for 18 gutter balls, then 10, 3, 4', () => {
  expect(scoreOf([...rollsOf(0, 18), 10, 3, 4])).toBe(17);
});

it('scores 20 for 18 gutter balls, then 10, 6, 4', () => {
  expect(scoreOf([...rollsOf(0, 18), 10, 6, 4])).toBe(20);
});

it('scores 30 for 18 gutter balls, then 10, 10, 10', () => {
  expect(scoreOf([...rollsOf(0, 18), 10, 10, 10])).toBe(30);
});

it('scores 300 for 12 rolls of 10', () => {
  expect(scoreOf(rollsOf(10, 12))).toBe(300);
});
