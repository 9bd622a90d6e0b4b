import * as bank from '../src/bank';
import { balances, play } from './play';

it('withdrawing 200 cents from a new account leaves a balance of -2.00', () => {
  const lines = play(bank, [{ day: '2030-01-10', cents: -200 }]);
  expect(balances(lines)).toEqual(['-2.00']);
});
