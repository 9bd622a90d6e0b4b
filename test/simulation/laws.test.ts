import { runner } from '../support/runner';
import { listPractices, remembering, simulate } from './simulate';

const jestByContent = remembering(runner);
/** A run takes far longer in open practice, and in a kata that starts programs. The long run has all. */
const isQuick = ({ name, open, design }) =>
  open
    ? name === 'fizzbuzz' && design === 'lesson'
    : !['cat', 'fizzbuzz-cli'].includes(name) && (design === 'direct' || name === 'fizzbuzz');
const practices = listPractices().filter(isQuick);

it.each(practices)('breaks no law in $name (open: $open, design: $design)', async (practice) => {
  const settings = { seed: 1, rounds: 2, movesPerRound: 6 };
  const { moves, broken } = await simulate(jestByContent, practice, settings);
  expect(broken).toEqual([]);
  expect(moves).toBeGreaterThan(1);
});
