// test-first: a step or a requirement counts only once a right test has been red for it.
import type { Step } from '../../kata/kata';
import type { Requirement } from '../../kata/open/schema';
import { outerTests } from '../../runner/verdict';
import { isUnder } from '../../workspace/constraints';
import type { Progress, RequirementStatus } from '../../workspace/progress';
import type { Facts } from '../evidence/facts';

export const STEP_LACKS_RED =
  'Your code does this step, but no test was red for it first. Comment out that code for a moment, and see your test fail. Then put it back.';

/** A step that the lesson itself does with no red needs none. */
export function needsRed({ addsBehaviour, phases }: Step, progress: Progress): boolean {
  const hasRed = addsBehaviour && phases.some(({ kind }) => kind === 'red');
  return hasRed && isUnder('test-first', progress);
}

/** Remembers a requirement's red. Under test-first, one that has had none stays untested. */
export function withRed(now: RequirementStatus, facts: Facts, before: Progress): RequirementStatus {
  if (hadRed(now.title, before) || facts.redRequirements.includes(now.title))
    return { ...now, hadRed: true };
  const lacksRed = now.state === 'done' && isUnder('test-first', before);
  return lacksRed ? { ...now, state: 'untested' } : now;
}

/** A rule may hold with no code of its own, so the learner is told which bug to put in. */
export function describeLackOfRed({ title, bugs }: Requirement, { judged }: Facts): string {
  const how = `Change your code for a moment so that it ${bugs[0]!.description}, and see a test fail. Then change it back.`;
  const which = 'That test must use only the names in the statement, or the coach cannot judge it.';
  const lack = `"${title}" holds, but no right test was red for it first.`;
  return [lack, how, ...(judged.unjudged.length > 0 ? [which] : [])].join(' ');
}

/** In open practice: whether tests that passed now fail because the coach asked to see them fail. */
export function isRedAskedFor({ failing, redRequirements }: Facts, progress: Progress): boolean {
  const isFirstRed =
    progress.visit.phase === 'green' || redRequirements.some((title) => !hadRed(title, progress));
  const passedBefore = failing.every(({ name }) => progress.greenTests.includes(name));
  return isUnder('test-first', progress) && isFirstRed && passedBefore;
}

/** In free practice: the tests that passed as soon as they were written, and have not failed since. */
export function testsNeverRed({ verdict }: Facts, progress: Progress): string[] | undefined {
  if (!isUnder('test-first', progress)) return undefined;
  const { lastGreen, greenTests, visit } = progress;
  const known = visit.neverRed ?? [];
  if (verdict.light === 'amber') return known;
  const passing = verdict.tests.filter(({ status }) => status === 'passed').map(({ name }) => name);
  const still = known.filter((name) => passing.includes(name));
  // An outer test is red from the start.
  const old = new Set([...greenTests, ...outerTests(verdict).map(({ name }) => name)]);
  const added = passing.filter((name) => !old.has(name));
  const isRenaming = !verdict.part && passing.length <= greenTests.length;
  // An adopted project's first green is of tests that were there before.
  const isAdoption = progress.lights.length === 0 && !lastGreen;
  const followsRed = visit.phase === 'green';
  const counts = verdict.light === 'green' && !followsRed && !isRenaming && !isAdoption;
  return counts ? [...new Set([...still, ...added])] : still;
}

function hadRed(title: string, { requirements = [] }: Progress): boolean {
  return requirements.some((it) => it.title === title && (it.hadRed || it.state === 'done'));
}
