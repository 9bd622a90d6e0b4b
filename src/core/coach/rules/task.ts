import type { Phase, PhaseKind, Step } from '../../kata/kata';
import type { Verdict } from '../../verdict';
import { asksForTest } from '../course';
import type { Visit } from '../progress';

export interface Task {
  text: string;
  files: string[];
}

const PLAIN_TASKS: Record<PhaseKind, string> = {
  red: 'Write one small test for something that the code cannot do yet.',
  green: 'Make the failing test pass, with as little code as you can.',
  refactor: 'Tidy the code and the tests, if they need it. Then move on.',
};

export function taskFor(step: Step | undefined, due: PhaseKind): Task {
  const phases = step ? phasesFor(step, due) : [];
  const [first] = step?.phases ?? [];
  // A test that passes at once is in refactor before the learner has done the rest of its task.
  if (phases.length === 0 && due === 'refactor' && first?.kind === 'green') {
    return { text: `${first.task} Then move on.`, files: [first.file] };
  }
  if (phases.length === 0) return { text: PLAIN_TASKS[due], files: [] };
  return {
    text: numbered(phases.map(({ task }) => task)),
    files: [...new Set(phases.map(({ file }) => file))],
  };
}

export function numbered(texts: string[]): string {
  return texts.map((text, index) => (texts.length > 1 ? `(${index + 1}) ${text}` : text)).join(' ');
}

/** Shares a step's phases among the three kinds of work: the test, the way to green, and the rest. */
export function phasesFor(step: Step, due: PhaseKind): Phase[] {
  const { phases } = step;
  if (!asksForTest(step)) return due === 'refactor' ? phases : [];
  const afterTest =
    Math.max(
      phases.findIndex(({ kind }) => kind !== 'refactor'),
      0,
    ) + 1;
  const afterGreen = Math.max(phases.findIndex(({ kind }) => kind === 'green') + 1, afterTest);
  const ranges = { red: [0, afterTest], green: [afterTest, afterGreen], refactor: [afterGreen] };
  return phases.slice(...ranges[due]);
}

/** With the step's red parked, the test is written already, and the task is still the way to green. */
export function workInHand(visit: Visit, verdict: Verdict): PhaseKind {
  return visit.phase === 'red' && visit.sawRed && verdict.skipped > 0 ? 'green' : visit.phase;
}
