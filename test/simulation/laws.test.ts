import { runner } from '../support/runner';
import { listPractices, remembering, simulate } from './simulate';

const jestByContent = remembering(runner);
/** Each kata once in steps and once in the open, where a module of one's own costs many more runs. */
const practices = listPractices().filter(
  ({ name, open, design }) => (design === 'direct') === (!open || name === 'fizzbuzz'),
);

it.each(practices)('breaks no law in $name (open: $open, design: $design)', async (practice) => {
  const settings = { seed: 1, rounds: 1, movesPerRound: 10 };
  const { moves, broken } = await simulate(jestByContent, practice, settings);
  expect(broken).toEqual([]);
  expect(moves).toBeGreaterThan(1);
});
