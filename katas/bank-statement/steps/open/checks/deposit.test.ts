import * as bank from '../src/bank';
import { play, rows } from './play';

it('a deposit of 700 cents has the row "2030-01-10 | 7.00 | 7.00"', () => {
  const lines = play(bank, [{ day: '2030-01-10', cents: 700 }]);
  expect(rows(lines)).toEqual(['2030-01-10 | 7.00 | 7.00']);
});
