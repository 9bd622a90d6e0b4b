// What must hold of the coach's screen after every move. Each law gives a sentence if it is broken.
import { isDeepStrictEqual } from 'node:util';
import { filterFiles } from '../../src/common/files';
import { readTestsAndChecks } from '../../src/kata/checks';
import { isGoalMet } from '../../src/kata/goals/goals';
import { readOpenKata } from '../../src/kata/open/open-kata';
import { withoutMarks } from '../../src/runner/outer';
import { failures, isMissing, skippedTests } from '../../src/runner/verdict';
import { OWN_TEST } from './learner';

export const LAWS = {
  '1: checking again says the same': saysTheSame,
  '2: moving on and ticks are earned': isEarned,
  '3: only code that fails a right test is taken back': takesBackOnlyBrokenCode,
  '4: it speaks only of what there is': speaksOfWhatThereIs,
  '6: nothing that was jumped over is done': countsOnlyWork,
};

export function instructionOf({ action, phase, due, task, files, goals }) {
  return { action, phase, due, task, files, goals };
}

async function saysTheSame(learner) {
  const said = ({ advice, notes, ...rest }) => ({ ...instructionOf(rest as never), advice, notes });
  const shown = instructionOf(learner.screen);
  const [first, second] = [said(await learner.look()), said(await learner.look())];
  const isSame = isDeepStrictEqual([shown, first], [instructionOf(second), second]);
  return !isSame && `it said ${JSON.stringify(shown)}, then ${JSON.stringify([first, second])}`;
}

async function isEarned(learner) {
  const { action, verdict, goals } = learner.screen;
  const isGreen = verdict.light === 'green';
  if (action === 'move-on' || action === 'finished') {
    if (!isGreen) return `${action} on ${verdict.light}`;
    if (await hasWrongTest(learner)) return `${action} with a wrong test`;
  }
  const { step } = learner.place;
  const { project } = await learner.workspace.read();
  const runCached = (tests, source) => learner.runner.runCached(tests, source);
  const judge = { verdict, runCached, examples: () => readTestsAndChecks(learner.kata, step) };
  for (const { say } of goals.filter(({ met }) => met)) {
    const goal = step.phases.flatMap((phase) => phase.goals).find((it) => it.say === say);
    if (!isGreen || !(await isGoalMet(goal, project, judge))) return `"${say}" is ticked`;
  }
  return false;
}

async function takesBackOnlyBrokenCode(learner) {
  const { action, verdict } = learner.screen;
  if (action !== 'go-back' || verdict.light === 'amber') return false;
  const { tests } = await runOnReference(learner);
  const isRight = ({ name }) => tests.some((it) => it.name === name && it.status === 'passed');
  const isOwn = ({ file }) => file === OWN_TEST;
  return !failures(verdict).some((it) => isRight(it) || isOwn(it)) && 'every right test passes';
}

async function speaksOfWhatThereIs(learner) {
  const { action, due, task, verdict, advice, notes } = learner.screen;
  const words = [due, task, ...advice.map(({ message }) => message), ...notes].join('\n');
  const isGreen = verdict.light === 'green';
  const isAboutMark = due === 'Take the mark off';
  const faults = {
    'an outer test that passes': isAboutMark && verdict.outerLight !== 'green',
    'a parked test': /parked test/.test(words) && skippedTests(verdict).length === 0,
    'a green light': /still on green|move on\b/i.test(`${due} ${task}`) && !isGreen,
    'a failing test': action === 'make-pass' && isGreen,
    'an error': action === 'mend-error' && verdict.light !== 'amber',
    'no error': action === 'write-test' && ![null, 'no-tests'].includes(verdict.cause),
    'tidying with no green': action === 'refactor' && !isGreen,
    'a wrong test': action === 'mend-test' && !isAboutMark && !(await hasWrongTest(learner)),
  };
  const [fault] = Object.entries(faults).find(([, holds]) => holds) ?? [];
  return fault !== undefined && `it speaks of ${fault}: ${words}`;
}

async function countsOnlyWork(learner) {
  const { screen, stepsWorkedFor, options, kata } = learner;
  const { done } = screen.progress;
  if (!options.open) return done > stepsWorkedFor.size && `${done} steps are done`;
  if (screen.action !== 'finished') return false;
  return !(await learner.passes(readOpenKata(kata).checks)) && 'it is finished, and a check fails';
}

async function hasWrongTest(learner) {
  return failures(await runOnReference(learner)).some((test) => !isMissing(test));
}

async function runOnReference({ workspace, runner, place }) {
  const { tests } = (await workspace.read()).project;
  const files = filterFiles(tests.files, (path) => path !== OWN_TEST);
  return withoutMarks(await runner.runCached({ ...tests, files }, place.reference));
}
