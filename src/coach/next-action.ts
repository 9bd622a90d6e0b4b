// The coach's one instruction: the first row of this table that applies.
import type { PhaseKind } from '../kata/kata';
import { isTestSide } from '../common/paths';
import { passingOuterTests } from '../runner/outer';
import {
  failures,
  isAboutSnapshot,
  type Problem,
  type TestResult,
  wasCutShort,
} from '../runner/verdict';
import { nameTests } from './advice/name-tests';
import { slipInError } from './advice/slips';
import { assertsNothing } from './evidence/assertions';
import { failingOnOwnCode, isOwnRed, isValidRed } from './evidence/red';
import type { Action, Instruction, Task } from './instruction';
import type { Situation } from './modes/mode';

type Row = [Action, (situation: Situation) => Task | undefined];

const TABLE: Row[] = [
  ['mend-error', errorToMend],
  ['mend-test', testToMend],
  ['go-back', brokenRefactoring],
  ['make-pass', failingTest],
  ['mend-test', markToTakeOff],
  ['write-test', (situation) => situation.mode.testToWrite(situation)],
  ['refactor', (situation) => situation.mode.tidying?.(situation)],
  ['move-on', (situation) => situation.mode.moveOn?.(situation)],
  ['finished', (situation) => situation.mode.finished?.(situation)],
];

const WHY_TO_MEND = {
  sharedState: 'is right, but a test before it spoils what it starts from. Mend that.',
  wrong: 'is wrong: it would fail on our finished code. Mend it, or take it out.',
  broken: 'would still fail on our finished code. Mend it, or take it out.',
  outdated:
    'passed before, and fails now that your code does what this step asks. If it expects the old answer, mend it. If not, mend the code that it tries.',
};

export function nextAction(situation: Situation): Instruction {
  for (const [action, taskIn] of TABLE) {
    const task = taskIn(situation);
    if (task) return { ...task, action, phase: phaseOfCycle(situation) };
  }
  throw new Error('No row of the table applies.');
}

/** The code does not compile or load, and the kata's code is not what it lacks. */
function errorToMend(situation: Situation): Task | undefined {
  const { verdict, compileError } = situation.facts;
  if (verdict.light !== 'amber' || verdict.problems.length === 0) return undefined;
  const isWrongTest = compileError?.kind === 'slip' && !compileError.remaining;
  const isRed =
    compileError !== undefined && (isValidRed(situation.facts) || isOwnRed(situation.facts));
  const slip = slipInError(situation);
  if ((isWrongTest || isRed) && !slip) return undefined;

  const inSource = verdict.problems.find(({ file }) => !isTestSide(file ?? ''));
  const remaining = compileError?.kind === 'slip' ? compileError.remaining : undefined;
  const error = slip?.error ?? remaining ?? inSource ?? verdict.problems[0]!;
  const place = slip?.file ? { file: slip.file, line: null } : error;
  const text = wasCutShort(verdict)
    ? 'The run did not get to its end. Find what stops it, as the message says, and mend that first.'
    : `Mend the error${whereIs(place)} first. No test can tell you anything until then.`;
  return {
    due: 'Mend the error',
    text,
    files: place.file && !wasCutShort(verdict) ? [place.file] : [],
    failureIndex: Math.max(
      verdict.problems.findIndex((it) => isSameError(it, error)),
      0,
    ),
  };
}

/** A test would fail with the kata solved, whatever it does now. */
function testToMend(situation: Situation): Task | undefined {
  const { verdict } = situation.facts;
  const [test, why] = findTestToMend(situation) ?? [];
  if (!test) return undefined;
  const shown = failures(verdict).findIndex(({ name }) => name === test.name);
  return {
    due: verdict.light === 'red' && shown >= 0 ? 'Mend the failing test' : 'Mend the test',
    text: `The test ${nameTests([test])} ${why}`,
    files: [test.file],
    failureIndex: shown > 0 ? verdict.problems.length + shown : 0,
  };
}

function findTestToMend({ facts, progress }: Situation): [TestResult, string] | undefined {
  const { judged, failing, sharedState } = facts;
  const [wrong] = judged.wrong;
  if (sharedState) return [sharedState, WHY_TO_MEND.sharedState];
  if (wrong) return [wrong, WHY_TO_MEND.wrong];
  const outdated = failingOnOwnCode(facts).find(({ name }) => progress.greenTests.includes(name));
  if (outdated) return [outdated, WHY_TO_MEND.outdated];
  const isExplained = isValidRed(facts) || isOwnRed(facts) || failing.every(isAboutSnapshot);
  return isExplained ? undefined : [failing[0]!, WHY_TO_MEND.broken];
}

function brokenRefactoring({ facts, progress, labels }: Situation): Task | undefined {
  if (!facts.isBrokenRefactoring) return undefined;
  const how =
    facts.hashes.tests === progress.green?.tests
      ? `by hand or with ${labels.revert}.`
      : `by hand: ${labels.revert} would take back your changes to the tests too.`;
  return {
    due: 'Go back to green',
    text: `Take back your last change to the source, ${how} Then take a smaller step.`,
    files: ['src'],
  };
}

/** A right test fails, or lacks its code. */
function failingTest(situation: Situation): Task | undefined {
  const { facts, mode, labels } = situation;
  const due = 'Make it pass';
  const unjudged = failingOnOwnCode(facts);
  if (unjudged.length > 0)
    return {
      due,
      text: `Make ${nameTests(unjudged)} pass, once you have checked what it expects. Your code does what this step asks already.`,
    };
  if (isValidRed(facts)) {
    const plain = { due, text: 'Make the failing test pass, with as little code as you can.' };
    const task = mode.makePass?.(situation) ?? plain;
    const { brokenByChange: broken = [] } = facts;
    const text = `Your change to the source broke ${nameTests(broken)}, which passed before. Mend the change, or take it back and try a smaller one.`;
    return broken.length > 0 ? { ...task, due, text } : task;
  }
  if (isOwnRed(facts)) return { due, text: 'Make the test of your own rule pass.' };
  if (facts.failing.length === 0) return undefined;
  return {
    due: 'Read the snapshot, and approve it',
    text: `If the value below is right, approve it with ${labels.approve}.`,
  };
}

function markToTakeOff({ facts, work }: Situation): Task | undefined {
  const [test] = passingOuterTests(facts.verdict);
  if (!test) return undefined;
  if (assertsNothing(test, work.tests.files, facts.verdict.runner))
    return {
      due: 'Mend the test',
      text: `The outer test ${nameTests([test])} passes because it checks nothing. End it with expect(...) and a matcher.`,
      files: [test.file],
    };
  return {
    due: 'Take the mark off',
    text: `The outer test ${nameTests([test])} passes now. Make it a plain it(...), so that it guards what you have built.`,
    files: [test.file],
  };
}

/** Red, green or refactor. Mending is no part of that cycle, so it is what would be due otherwise. */
function phaseOfCycle(situation: Situation): PhaseKind {
  const { facts, progress, mode } = situation;
  const { verdict, compileError } = facts;
  const before = progress.visit.phase;
  if (facts.isBrokenRefactoring) return before;
  if (isValidRed(facts) || isOwnRed(facts)) return 'green';
  if (verdict.light === 'red' || verdict.cause === 'no-tests') return 'red';
  if (verdict.light === 'amber')
    return compileError?.kind === 'slip' && before === 'green' ? 'red' : before;
  const test = mode.testToWrite(situation);
  return test && !test.mayTidyFirst ? 'red' : 'refactor';
}

function whereIs({ file, line }: Pick<Problem, 'file' | 'line'>): string {
  if (!file) return '';
  return line ? ` in ${file}, line ${line},` : ` in ${file}`;
}

function isSameError(a: Problem, b: Problem): boolean {
  return a.file === b.file && a.line === b.line && a.code === b.code && a.subject === b.subject;
}
