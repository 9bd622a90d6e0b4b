import type { FileDiff } from '../../diff';
import { diffPhases } from '../../kata/changes';
import { phaseBefore, type PhaseKind } from '../../kata/kata';
import type { Verdict } from '../../verdict';
import type { Course } from '../course';
import type { Visit } from '../progress';
import { numbered, phasesFor, taskFor, workInHand } from './task';

export interface Hint {
  /** 1 is a nudge, 2 the approach, 3 the diff, and 0 means that there is none. */
  level: number;
  text: string;
  diff?: FileDiff[];
}

/** The next hint for what is due, and the visit that has had it. */
export function nextHint(
  course: Course,
  visit: Visit,
  verdict: Verdict,
): { hint: Hint; visit: Visit } {
  const due = workInHand(visit, verdict);
  const level = Math.min((visit.hintsGiven[due] ?? 0) + 1, 3);
  const hintsGiven = { ...visit.hintsGiven, [due]: level };
  return { hint: hintFor(course, due, level), visit: { ...visit, hintsGiven } };
}

function hintFor({ kata, step }: Course, due: PhaseKind, level: number): Hint {
  const phases = phasesFor(step, due);
  const [first, last] = [phases[0], phases.at(-1)];
  if (!first || !last)
    return { level: 0, text: `There are no hints for this. ${taskFor(step, due).text}` };
  if (level < 3) return { level, text: numbered(phases.map(({ hints }) => hints[level - 1]!)) };
  return { level, text: 'One way to do it:', diff: diffPhases(phaseBefore(kata, first), last) };
}
