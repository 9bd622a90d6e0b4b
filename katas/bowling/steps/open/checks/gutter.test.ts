import { rollsOf, scoreOf } from './games';

it('scores 0 for 20 rolls of 0', () => {
  expect(scoreOf(rollsOf(0, 20))).toBe(0);
});
