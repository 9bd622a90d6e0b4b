import type { FileDiff } from '../base/diff';
import { diffPhases } from '../workbook/changes';
import { type Phase, phaseBefore, type PhaseKind, type Step } from '../workbook/kata';
import { asksForTest, type Course } from './course';

export interface Task {
  text: string;
  files: string[];
}

export interface Hint {
  /** 1 is a nudge, 2 the approach, 3 the diff. */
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
  if (phases.length === 0) return { text: PLAIN_TASKS[due], files: [] };
  return {
    text: phases.map(({ task }) => task).join(' '),
    files: [...new Set(phases.map(({ file }) => file))],
  };
}

export function hintFor({ kata, step }: Course, due: PhaseKind, level: number): Hint {
  const phases = phasesFor(step, due);
  const [first, last] = [phases[0], phases.at(-1)];
  if (!first || !last)
    return { level, text: `This step has no hints for ${due}. ${PLAIN_TASKS[due]}` };
  if (level < 3) return { level, text: phases.map(({ hints }) => hints[level - 1]).join(' ') };
  return { level, text: 'One way to do it:', diff: diffPhases(phaseBefore(kata, first), last) };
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
