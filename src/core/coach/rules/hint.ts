import type { FileDiff } from '../../diff';
import { diffPhases } from '../../kata/changes';
import { phaseBefore, type PhaseKind } from '../../kata/kata';
import type { Course } from '../course';
import { numbered, phasesFor, taskFor } from './task';

export interface Hint {
  /** 1 is a nudge, 2 the approach, 3 the diff, and 0 means that there is none. */
  level: number;
  text: string;
  diff?: FileDiff[];
}

export function hintFor({ kata, step }: Course, due: PhaseKind, level: number): Hint {
  const phases = phasesFor(step, due);
  const [first, last] = [phases[0], phases.at(-1)];
  if (!first || !last)
    return { level: 0, text: `There are no hints for this. ${taskFor(step, due).text}` };
  if (level < 3) return { level, text: numbered(phases.map(({ hints }) => hints[level - 1]!)) };
  return { level, text: 'One way to do it:', diff: diffPhases(phaseBefore(kata, first), last) };
}
