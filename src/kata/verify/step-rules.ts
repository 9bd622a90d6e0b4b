import { withoutMarks } from '../../runner/outer';
import { firstTrouble } from '../../runner/verdict';
import { asRunOnBug } from '../bug-runs';
import { readTestsAndChecks } from '../checks';
import { readBug, readFolder, readStep } from '../contents';
import { finalStep, stepBefore, stepLabel } from '../kata';
import { checkKeepsTests } from './drops';
import { checkLessonHeading } from './heading';
import type { VerifyRule, StepContext } from './rule';

export const stepRules: Record<string, VerifyRule<StepContext>> = {
  'adds-behaviour': checkAddsBehaviour,
  'stays-true': checkStaysRight,
  'checks-pass': checkChecksPass,
  'bugs-caught': checkBugsCaught,
  'keeps-tests': checkKeepsTests,
  'lesson-heading': checkLessonHeading,
};

async function checkAddsBehaviour({ kata, step, runner }: StepContext): Promise<string[]> {
  const before = stepBefore(kata, step);
  if (!before) return [];
  const verdict = await runner.runCached(readStep(step).tests, readStep(before).source);
  const source = `the source of ${stepLabel(before)}`;
  if (verdict.failed > 0) {
    return step.addsBehaviour
      ? []
      : [`it declares no new behaviour, but on ${source}: ${firstTrouble(verdict)}`];
  }
  if (verdict.light === 'amber') {
    return [
      `its tests cannot run on ${source} (${firstTrouble(verdict)}). If the interface changes, declare "breaks": true`,
    ];
  }
  if (!step.addsBehaviour) return [];
  return [`its tests pass on ${source} already. If that is meant, declare "addsBehaviour": false`];
}

async function checkStaysRight({ kata, step, runner }: StepContext): Promise<string[]> {
  const final = finalStep(kata, step);
  const tests = readTestsAndChecks(kata, step);
  const verdict = withoutMarks(await runner.runCached(tests, readStep(final).source));
  if (verdict.light === 'green') return [];
  return [
    `its tests do not pass on its final source, that of ${stepLabel(final)}: ${firstTrouble(verdict)}`,
  ];
}

async function checkChecksPass({ kata, step, runner }: StepContext): Promise<string[]> {
  if (readFolder(step, 'checks').size === 0) return [];
  const verdict = await runner.runCached(readTestsAndChecks(kata, step), readStep(step).source);
  if (verdict.light !== 'green')
    return [`its checks do not pass on its source: ${firstTrouble(verdict)}`];
  const hasAny = verdict.tests.some(({ file }) => file.startsWith('checks/'));
  return hasAny ? [] : ['no test in checks/ runs. Name the files like NAME.test.ts'];
}

async function checkBugsCaught({ step, runner }: StepContext): Promise<string[]> {
  const wrong: string[] = [];
  for (const bug of step.bugs) {
    const run = await runner.runCached(readStep(step).tests, readBug(step, bug));
    const verdict = asRunOnBug(step, run);
    if (verdict.failed > 0) continue;
    const why =
      verdict.light === 'green'
        ? 'they pass on it'
        : `they cannot run on it (${firstTrouble(verdict)})`;
    wrong.push(`its tests do not catch bugs/${bug.name}: ${why}`);
  }
  return wrong;
}
