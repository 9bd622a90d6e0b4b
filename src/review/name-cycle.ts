// Names one cycle, as a teacher who had watched it would.
import { alters, type Edit, gained, rise } from './edit';
import type { CycleName } from './names';
import { addsBehaviour } from './new-behaviour';
import { holdsTest, type Run } from './run';

export type Size = Pick<Run, 'tests' | 'assertions' | 'skipped'>;

/** `start` is how much ran before the cycle, and `later` is the rest of the history. */
export function nameCycle(runs: Run[], start: Size, later: Run[]): CycleName {
  const end = runs.at(-1)!;
  const whole = editOf(runs);
  const grew = alters(whole, 'tests') && isLarger(end, start);
  const removal = grew ? undefined : nameRemoval(runs, start);
  if (removal) return removal;
  if (isTestFirst(runs, grew)) return 'test-first';
  if (grew) return isStartingPoint(runs[0]!) ? 'starting-point' : nameGrowth(runs, start);
  const editsLater = later.map(({ edit }) => edit);
  if (addsBehaviour(whole, editsLater)) return 'code-without-test';
  return isSmaller(end, start) && isOnlyScaffolding(whole) ? 'scaffolding-removed' : 'refactor';
}

function nameRemoval(runs: Run[], start: Size): CycleName | undefined {
  const end = runs.at(-1)!;
  const whole = editOf(runs);
  if (end.skipped > start.skipped && end.tests < start.tests) return 'test-skipped';
  // A test with a new title took the place of those that went.
  if (gained(whole, 'titles').length > 0) return undefined;
  const held = ({ tests, skipped }: Size): number => tests + skipped;
  if (runs.some((run) => run.light === 'red' && held(run) > held(end)))
    return 'failing-test-removed';
  return isSmaller(end, start) && !isOnlyScaffolding(whole) ? 'test-removed' : undefined;
}

function isTestFirst(runs: Run[], grew: boolean): boolean {
  const failing = runs.findIndex(isFailingTest);
  if (failing === -1 || !alters(editOf(runs), 'tests')) return false;
  // Tests that follow the code, as in a renaming, did not drive it.
  const earlier = editOf(runs.slice(0, failing + 1));
  if (grew ? addsBehaviour(earlier) : alters(earlier, 'logic')) return false;
  return runs.slice(failing + 1).some(({ edit }) => writesCode(edit));
}

/** A stub may come with the test, since it does not make it pass. */
function isFailingTest(run: Run): boolean {
  const { light, edit } = run;
  return light !== 'green' && holdsTest(run) && alters(edit, 'tests') && !alters(edit, 'logic');
}

/** Code that starts life in a test file shows as a helper that changes while the tests do not. */
function writesCode(edit: Edit): boolean {
  return alters(edit, 'code') || (alters(edit, 'helpers') && !alters(edit, 'tests'));
}

function isStartingPoint(run: Run): boolean {
  return Boolean(run.isRoot) && holdsTest(run) && alters(run.edit, 'code');
}

function nameGrowth(runs: Run[], start: Size): CycleName {
  if (!alters(editOf(runs), 'code')) return 'test-added';
  // An amber runs nothing, so there a new test shows by its title.
  const firstTest = runs.find(
    (run) => isLarger(run, start) || gained(run.edit, 'titles').length > 0,
  )!;
  const codeCameFirst = runs
    .slice(0, runs.indexOf(firstTest))
    .some(({ edit }) => alters(edit, 'code'));
  return codeCameFirst && !alters(firstTest.edit, 'logic') ? 'test-last' : 'test-with-code';
}

function isOnlyScaffolding(edit: Edit): boolean {
  return rise(edit, ({ titles }) => titles.length) < 0 && rise(edit, ({ checks }) => checks) === 0;
}

function isLarger(now: Size, before: Size): boolean {
  return now.tests > before.tests || now.assertions > before.assertions;
}

/** Tests that are merged keep their assertions. Jest counts none where Node's assert is used. */
function isSmaller(now: Size, before: Size): boolean {
  return now.tests < before.tests && (now.assertions < before.assertions || now.assertions === 0);
}

function editOf(runs: Run[]): Edit {
  return { before: runs[0]!.edit.before, after: runs.at(-1)!.edit.after };
}
