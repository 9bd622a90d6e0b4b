import * as bank from '../src/bank';
import { balances, play } from './play';

it('deposits of 700 and 100 cents leave balances of 7.00 and 8.00', () => {
  const lines = play(bank, [
    { day: '2030-01-10', cents: 700 },
    { day: '2030-01-10', cents: 100 },
  ]);
  expect(balances(lines).sort()).toEqual(['7.00', '8.00']);
});
