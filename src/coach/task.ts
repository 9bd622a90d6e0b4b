import type { FileDiff } from '../base/diff';
import { diffPhases } from '../workbook/changes';
import { type Phase, phaseBefore, type PhaseKind, type Step } from '../workbook/kata';
import { asksForTest, type Course } from './course';

export interface Task {
  text: string;
  files: string[];
}

export interface Hint {
  /** 1 is a nudge, 2 the approach, 3 the diff, and 0 means that there is none. */
  level: number;
  text: string;
  diff?: FileDiff[];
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

export function hintFor({ kata, step }: Course, due: PhaseKind, level: number): Hint {
  const phases = phasesFor(step, due);
  const [first, last] = [phases[0], phases.at(-1)];
  if (!first || !last)
    return { level: 0, text: `There are no hints for this. ${PLAIN_TASKS[due]}` };
  if (level < 3) return { level, text: numbered(phases.map(({ hints }) => hints[level - 1]!)) };
  return { level, text: 'One way to do it:', diff: diffPhases(phaseBefore(kata, first), last) };
}

function numbered(texts: string[]): string {
  return texts.map((text, index) => (texts.length > 1 ? `(${index + 1}) ${text}` : text)).join(' ');
}

/** Shares a step's phases among the three kinds of work: the test, the way to green, and the rest. */
function phasesFor(step: Step, due: PhaseKind): Phase[] {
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
