import * as bank from '../src/bank';
import { days, play } from './play';

it('a deposit on 2030-01-10 has that day on a statement of 2030-01-31', () => {
  const lines = play(bank, [{ day: '2030-01-10', cents: 700 }], '2030-01-31');
  expect(days(lines)).toEqual(['2030-01-10']);
});
