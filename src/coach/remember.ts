// What one check adds to the progress, in any mode.
import type { Verdict } from '../runner/verdict';
import type { Facts } from './evidence/facts';
import type { Instruction } from './instruction';
import type { PracticeMode, Situation } from './modes/mode';
import { hashOfSide } from './modes/steps/lesson-phases';
import type { Progress, State } from '../workspace/progress';
import type { StepState } from '../workspace/step-state';
import { testListAfter } from './test-list';

export function rememberFacts(
  mode: PracticeMode,
  facts: Facts,
  { progress, head }: State,
): Progress {
  const { verdict, hashes } = facts;
  const before = mode.remember?.(facts, progress) ?? progress;
  const { visit } = before;
  // The tests that did not run are as they were.
  const greenTests = verdict.part
    ? [...new Set([...before.greenTests, ...passedNames(verdict)])]
    : passedNames(verdict);
  const green = { greenTests, green: hashes, kept: undefined };
  return {
    ...before,
    ...(verdict.light === 'green' && green),
    visit: { ...visit, from: visit.from ?? head, removed: removedTests(facts, before) },
    todo: testListAfter(verdict, before.todo),
  };
}

export function rememberInstruction(
  { facts, progress, mode }: Situation,
  { phase, lessonPhase }: Instruction,
): Progress {
  const { visit } = progress;
  const given = mode.step?.phases.find(({ name }) => name === lessonPhase);
  const isNew = given && given.name !== visit.currentPhase?.name;
  const currentPhase = isNew
    ? { name: given.name, hash: hashOfSide(given, facts) }
    : visit.currentPhase;
  return { ...progress, visit: { ...visit, phase, currentPhase } };
}

/** Tests of the last green that are gone. They are kept in mind until the source changes again. */
function removedTests({ verdict, hashes }: Facts, before: Progress): StepState['removed'] {
  const { greenTests, lastGreen, green, visit } = before;
  // Tests that did not run are not gone.
  if (verdict.light !== 'green' || verdict.part) return visit.removed;
  const isGone = (name: string): boolean => !verdict.tests.some((test) => test.name === name);
  const kept = green?.source === hashes.source ? visit.removed : undefined;
  const gone = [...new Set([...(kept?.tests ?? []), ...greenTests])].filter(isGone);
  const from = kept?.from ?? lastGreen;
  return gone.length > 0 && from ? { from, tests: gone } : undefined;
}

function passedNames({ tests }: Verdict): string[] {
  return tests.filter(({ status }) => status === 'passed').map(({ name }) => name);
}
