// The advice about the red-green-refactor cycle that one check is enough for.
import { isTestSide } from '../../common/paths';
import { passingOuterTests } from '../../runner/outer';
import {
  countWritten,
  gist,
  isAboutSnapshot,
  skippedTests,
  type TestResult,
} from '../../runner/verdict';
import { assertsNothing } from '../evidence/assertions';
import { OWN_MARK } from '../evidence/judged-tests';
import { validFailures, isRedOfLaterStep, mayLackMark } from '../evidence/red';
import { parkedTests } from '../modes/steps/step-done';
import { nameTests } from './name-tests';
import type { AdviceRule } from './rule';

export const brokeRefactoring: AdviceRule = ({ instruction, facts: { failing } }) =>
  instruction.action === 'go-back'
    ? `A change to the source broke ${failing.length > 0 ? nameTests(failing) : 'your tests'}. Go back, and leave the tests alone: the fault is in that change.`
    : undefined;

export const wrongExpectation: AdviceRule = ({ facts: { judged, sharedState }, mode }) => {
  const [test] = judged.wrong;
  if (!test || sharedState) return undefined;
  const thrownIn = test.failedAt?.file;
  if (thrownIn && mode.reference?.entries.includes(thrownIn))
    return `${nameTests([test])} reached ${thrownIn}, which cannot run in a test. Choose an example that does not reach it, or put a double in its place.`;
  return `${nameTests(judged.wrong)} is wrong for this kata: it fails on our finished code (${gist(test.message).join(', ')}). ${howToMend(test)} If it is a rule of your own, put ${OWN_MARK} in its name.`;
};

function howToMend({ kind, failedAt }: TestResult): string {
  if (kind !== 'thrown') return 'Check what it expects.';
  return failedAt && isTestSide(failedAt.file)
    ? `The test itself throws, at line ${failedAt.line}. Check each value that it uses there.`
    : 'If you did not mean to cause that error, change the example. To expect an error, wrap the call: expect(() => ...).toThrow().';
}

export const neverRed: AdviceRule = ({ facts, progress, instruction }) => {
  const { entry, sawRed, saidNeverRed } = progress.visit;
  const arrivedUnasked = facts.hasBehaviour && entry?.hadBehaviour === false && !sawRed;
  const mustMendFirst =
    instruction.action === 'mend-error' || passingOuterTests(facts.verdict).length > 0;
  if (!arrivedUnasked || saidNeverRed || facts.isUnsure || mustMendFirst) return undefined;
  return instruction.phase === 'red'
    ? 'Your source does this step already, and no test asks for it. Take that code out, write the test, and see it fail.'
    : 'No right test has failed for want of this code yet. Take the code out for a moment, and see your test fail.';
};

export const severalTests: AdviceRule = ({ facts, progress, instruction }) => {
  const isNew = (test: TestResult): boolean =>
    !progress.greenTests.includes(test.name) && !isAboutSnapshot(test);
  const amount = instruction.action === 'make-pass' ? countWritten(facts.failing.filter(isNew)) : 0;
  return amount > 1
    ? `${amount} new tests fail at once. Keep one, and put the others on your list with it.todo.`
    : undefined;
};

export const otherStep: AdviceRule = ({ facts, mode: { step }, instruction }) => {
  const tests = validFailures(facts);
  const isAhead = instruction.action === 'make-pass' && isRedOfLaterStep(facts);
  if (!step || !isAhead || mayLackMark(facts) || countWritten(tests) !== 1) return undefined;
  const here = facts.hasBehaviour ? 'Your code does that already.' : step.phases[0]?.task;
  return `${nameTests(tests)} is right, but it is for a later step. This one is "${step.title}". ${here}`;
};

export const noAssertion: AdviceRule = ({ facts, work }) => {
  const empty = facts.verdict.tests.filter(
    (test) =>
      test.status === 'passed' && assertsNothing(test, work.tests.files, facts.verdict.runner),
  );
  return empty.length > 0
    ? `${nameTests(empty)} ran no assertion. End it with expect(...) and a matcher, such as toBe.`
    : undefined;
};

export const hiddenTests: AdviceRule = ({ facts, progress, mode: { step } }) => {
  // To park the step's red and tidy on green is good practice, and the task says to bring it back.
  const [parked] = step ? parkedTests(step, facts, progress.visit) : [];
  const hidden = skippedTests(facts.verdict).filter(
    ({ name, file, line }) =>
      !progress.visit.skippedAtStart?.includes(name) &&
      (file !== parked?.file || line !== parked.line),
  );
  return hidden.length > 0
    ? `skip or only is hiding ${nameTests(hidden)}. Bring it back before you move on.`
    : undefined;
};
