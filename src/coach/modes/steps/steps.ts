// Following a kata's steps. The tasks are the lesson's, for as long as the learner is on its route.
import type { Files } from '../../../common/files';
import { besideOurs } from '../../../kata/changes';
import { readLesson, readStep } from '../../../kata/contents';
import { finalStep, lastPhase, type Phase, type Step } from '../../../kata/kata';
import { isTestSide } from '../../../common/paths';
import { skippedTests } from '../../../runner/verdict';
import { count } from '../../../common/text';
import { asksForTest, type Course } from '../../../workspace/course';
import { STEP_LACKS_RED } from '../../constraints/test-first';
import type { Facts } from '../../evidence/facts';
import { isRedOfLaterStep, isStepsRed, mayLackMark } from '../../evidence/red';
import { gatherOnOtherSteps } from '../../evidence/other-steps';
import type { Task } from '../../instruction';
import type { Progress } from '../../../workspace/progress';
import { newStepState, type StepState } from '../../../workspace/step-state';
import type { PracticeMode, Situation } from '../mode';
import { examineStep } from './examine';
import { nextHint } from './hint';
import { checklistOf, goalsToMeetAfter } from './checklist';
import { donePhasesAfter, phaseOnGreen, phaseToPass, type TestStage } from './lesson-phases';
import {
  hasStepsTest,
  isParked,
  lackingTests,
  lacksOnlyRed,
  missingFromStep,
  misplacedCode,
} from './step-done';

export function stepsPractice(course: Course): PracticeMode {
  const { kata, step } = course;
  const sourceOf = (it: Step): Files => readStep(it).source.files;
  return {
    step,
    reference: {
      current: sourceOf(step),
      final: sourceOf(finalStep(kata, step)),
      entries: kata.entries,
    },
    examine: (context, verdict, progress) =>
      examineStep({ ...context, ...course }, verdict, progress),
    gatherWhenIdle: (context, progress) => gatherOnOtherSteps({ ...context, ...course }, progress),
    remember: (facts, progress) => remember(step, facts, progress),
    makePass: (situation) => makePass(step, situation),
    testToWrite: (situation) => testToWrite(step, situation),
    tidying: (situation) => tidying(step, situation),
    moveOn: ({ progress }) => (progress.finished ? undefined : moveOn(step, progress.visit)),
    finished: (situation) => finished(course, situation),
    checklist: ({ facts, progress }, { lessonPhase }) =>
      progress.finished ? { goals: [] } : checklistOf(step, facts, progress.visit, lessonPhase),
    missing: (situation) => missingFromStep(step, situation),
    hint: (last, work, progress) => nextHint(course, last, work, progress),
    lesson: () => readLesson(step),
    comparison(work, { finished }) {
      const left = finished ? step : kata.steps[step.number - 2];
      return left && besideOurs(work, left, lastPhase(left));
    },
  };
}

function remember(step: Step, facts: Facts, progress: Progress): Progress {
  // An update of the kata may have taken the learner's step away.
  const before = progress.step === step.slug ? progress.visit : newStepState();
  if (facts.isUnsure) return { ...progress, step: step.slug, visit: before };
  // An item of the test list is a new test once it is written.
  const tests = facts.verdict.tests.filter(({ todo }) => !todo).map(({ name }) => name);
  const hasRed = (isStepsRed(facts) && !facts.isBrokenRefactoring) || !!facts.isOuterTestDue;
  const visit = {
    ...before,
    entry: before.entry ?? { tests, hadBehaviour: facts.hasBehaviour },
    sawRed: before.sawRed || hasRed,
    donePhases: donePhasesAfter(step, facts, before),
  };
  const goalsToMeet = goalsToMeetAfter(step, stageOf(step, facts, visit), facts, before);
  return { ...progress, step: step.slug, visit: { ...visit, goalsToMeet } };
}

function makePass(step: Step, { facts, progress }: Situation): Task | undefined {
  if (progress.finished) return undefined;
  if (isRedOfLaterStep(facts)) {
    if (mayLackMark(facts))
      return {
        due: 'Mark your outer test',
        text: 'Your test is ahead of this step. If it is your outer test, mark it as it.failing(...). If not, keep it as an it.todo.',
      };
    return {
      due: 'Make it pass, or put it on your list',
      text: `Your test is ahead of this step. Make it pass, or keep it as an it.todo${facts.hasBehaviour ? '' : " and write this step's test"}.`,
    };
  }
  const phase = isStepsRed(facts) ? phaseToPass(step, facts, progress.visit) : undefined;
  if (phase?.kind !== 'refactor') return phase && lessonTask('Make it pass', phase);
  return {
    ...lessonTask('Make room for it first', phase),
    files: [...new Set([...facts.failing.map(({ file }) => file), phase.file])],
  };
}

function testToWrite(step: Step, situation: Situation): Task | undefined {
  const { facts, progress } = situation;
  const hasTests = facts.verdict.light === 'green';
  const files = [...new Set(skippedTests(facts.verdict).map(({ file }) => file))];
  const isSkipping = files.length > 0;
  if (!hasTests && isSkipping)
    return {
      due: 'Bring your tests back',
      text: 'Every test is skipped, so none would notice a mistake. Take the skip away.',
      files,
    };
  const phase = progress.finished ? undefined : lessonPhase(step, situation);
  if (isParked(step, facts, progress.visit)) {
    if (phase && !isTest(phase)) return undefined;
    const due = 'Bring the parked test back';
    return phase
      ? lessonTask(due, phase)
      : { due, text: 'Tidy on green while you need to. Then take its skip away.' };
  }
  if (phase && isTest(phase)) {
    const isStepsOwn = !hasStepsTest(step, facts, progress.visit);
    // No file shows that a further test is there, so a learner who has it must see the way on.
    const further = !isStepsOwn && phase === lastPhase(step) ? ', then move on' : '';
    const due = phase.kind === 'red' ? 'Write a test that fails' : `Write a test${further}`;
    return { ...lessonTask(due, phase), mayTidyFirst: !isStepsOwn };
  }
  if (!hasTests)
    return { due: 'Write a test', text: 'No test ran. Bring your tests back, or write one.' };
  if (
    !progress.finished &&
    lacksOnlyRed(step, situation) &&
    hasStepsTest(step, facts, progress.visit)
  )
    return { due: 'See your test fail', text: STEP_LACKS_RED, files: ['src'], mayTidyFirst: true };
  const isOnRoute = phase && !(facts.counterexample && isOnlyTidying(step, phase));
  if (isOnRoute || progress.finished || misplacedCode(situation)) return undefined;
  const [text] = lackingTests(facts);
  return text
    ? { due: isSkipping ? 'Bring the skipped test back' : 'Write a test', text, files }
    : undefined;
}

function tidying(step: Step, situation: Situation): Task | undefined {
  const { facts, progress } = situation;
  if (progress.finished) return undefined;
  const phase = lessonPhase(step, situation);
  if (!phase) {
    const text = misplacedCode(situation);
    return text ? { due: 'Give the code the names of the lesson', text } : undefined;
  }
  if (isParked(step, facts, progress.visit))
    return lessonTask('The test is parked. Reshape the code, on green', phase);
  return lessonTask(phase.kind === 'refactor' ? 'Tidy up, then move on' : 'Carry on', phase);
}

function moveOn(step: Step, { goalsToMeet = [] }: StepState): Task {
  const last = lastPhase(step);
  const standing = last.goals.some(({ say }) => goalsToMeet.includes(say))
    ? 'The goals are met.'
    : "Your code meets this step's goals already.";
  if (last.goals.length > 0)
    return { due: 'Move on', text: `${standing} Tidy more if you like, then move on.` };
  const due = 'Tidy up, then move on';
  // A test that passes at once does the step before the learner has read the rest of its task.
  const isOnlyTest = step.phases.length === 1 && last.kind === 'green';
  return isOnlyTest
    ? { ...lessonTask(due, last), text: `${last.task} Then move on.` }
    : { due, text: 'Tidy the code and the tests, if they need it. Then move on.' };
}

function finished({ kata }: Course, { progress, labels }: Situation): Task {
  const left = kata.steps.filter(({ slug }) => progress.results[slug] !== 'done').length;
  const standing =
    left === 0
      ? 'You have finished the kata.'
      : `You have finished the kata, with ${count(left, 'step')} left out.`;
  return { due: 'Choose what is next', text: `${standing} ${labels.afterFinishing}` };
}

function lessonPhase(step: Step, { facts, progress: { visit } }: Situation): Phase | undefined {
  return phaseOnGreen(step, stageOf(step, facts, visit), facts, visit);
}

function stageOf(step: Step, facts: Facts, visit: StepState): TestStage {
  if (isParked(step, facts, visit)) return 'parked';
  return !asksForTest(step) || hasStepsTest(step, facts, visit) ? 'passed' : 'unwritten';
}

/** Whether only tidying is left, of a kind that will not make wrong code right. */
function isOnlyTidying({ phases }: Step, from: Phase): boolean {
  const generalises = ({ goals }: Phase): boolean =>
    goals.some(({ facts }) => facts.some(({ examples }) => examples));
  return phases
    .slice(phases.indexOf(from))
    .every((it) => it.kind === 'refactor' && !generalises(it));
}

function isTest({ kind, file }: Phase): boolean {
  return kind === 'red' || (kind === 'green' && isTestSide(file));
}

function lessonTask(due: string, { name, task, file }: Phase): Task {
  return { due, text: task, files: [file], lessonPhase: name };
}
