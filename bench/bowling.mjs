// The saves of a learner near the end of open Bowling, where every check and bug has to be run.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './support.mjs';

export const LAST_PHASE = join(root, 'katas/bowling/steps/07-strikes-in-a-row/1-green');

const [SOURCE, TESTS] = ['src/game.ts', 'test/game.test.ts'];
const read = (path) => readFileSync(join(LAST_PHASE, path), 'utf8');
const WRONG = read(SOURCE).replace('isStrike(start) ? 1', '$& + Number(this.isSpare(start))');
const NEW_TEST =
  "it('scores', () => expect(scoreOf([10, 0, 5, 5, 3, ...rollsOf(0, 14)])).toBe(28));";

/** A test that fails, the mend, the fault again, and the tests as they were. */
export function nthBowlingSave(n) {
  const [path, text] = [
    [TESTS, read(TESTS) + NEW_TEST],
    [SOURCE, read(SOURCE)],
    [SOURCE, WRONG],
    [TESTS, read(TESTS)],
  ][n % 4];
  return {
    path,
    text: `${text}\n// ${Math.random()}\n`,
    isRed: n % 2 === 0,
    inTests: path === TESTS,
  };
}
