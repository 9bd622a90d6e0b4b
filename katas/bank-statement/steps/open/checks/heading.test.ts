import * as bank from '../src/bank';
import { play } from './play';

it('a new account prints only the heading', () => {
  const lines = play(bank, []);
  expect(lines).toEqual(['DATE | AMOUNT | BALANCE']);
});
