import { rollsOf, scoreOf } from './games';

it('scores 20 for 20 rolls of 1', () => {
  expect(scoreOf(rollsOf(1, 20))).toBe(20);
});

it('scores 7 for 3, 4, then 18 gutter balls', () => {
  expect(scoreOf([3, 4, ...rollsOf(0, 18)])).toBe(7);
});

it('scores 80 for 20 rolls of 4', () => {
  expect(scoreOf(rollsOf(4, 20))).toBe(80);
});

it('scores 18 for 16 gutter balls, then 9, 0, 0, 9', () => {
  expect(scoreOf([...rollsOf(0, 16), 9, 0, 0, 9])).toBe(18);
});
