import { runner } from '../support/runner';
import { listPractices, remembering, simulate } from './simulate';

const jestByContent = remembering(runner);
/** Each kata once in steps and once in the open, with the designs taking turns. */
const practices = listPractices().filter((_, index) => index % 2 === Math.floor(index / 2) % 2);

it.each(practices)('breaks no law in $name (open: $open, design: $design)', async (practice) => {
  const settings = { seed: 1, rounds: 1, movesPerRound: 8 };
  const { moves, broken } = await simulate(jestByContent, practice, settings);
  expect(broken).toEqual([]);
  expect(moves).toBeGreaterThan(1);
});
