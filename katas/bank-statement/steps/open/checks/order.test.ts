import * as bank from '../src/bank';
import { amounts, play } from './play';

it('a deposit of 100 cents is printed above an earlier one of 700', () => {
  const lines = play(bank, [
    { day: '2030-01-10', cents: 700 },
    { day: '2030-01-10', cents: 100 },
  ]);
  expect(amounts(lines)).toEqual(['1.00', '7.00']);
});
