import * as bank from '../src/bank';
import { amounts, play } from './play';

it('a deposit of 1205 cents shows as 12.05', () => {
  const lines = play(bank, [{ day: '2030-01-10', cents: 1205 }]);
  expect(amounts(lines)).toEqual(['12.05']);
});
