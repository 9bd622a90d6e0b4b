import * as bank from '../src/bank';
import { amounts, play } from './play';

it('a withdrawal of 200 cents, after a deposit of 700, shows as -2.00', () => {
  const lines = play(bank, [
    { day: '2030-01-10', cents: 700 },
    { day: '2030-01-10', cents: -200 },
  ]);
  expect(amounts(lines).filter((it) => it.startsWith('-'))).toEqual(['-2.00']);
});
