import * as bank from '../src/bank';
import { amounts, play } from './play';

it('a deposit of 700 cents is on a second statement too', () => {
  const lines = play(bank, [{ day: '2030-01-10', cents: 700, prints: true }]);
  expect(amounts(lines)).toEqual(['7.00', '7.00']);
});
