import type { FileDiff } from '../../diff';
import { diffPhases } from '../../kata/changes';
import { phaseBefore } from '../../kata/kata';
import type { Course } from '../course';
import type { StepState } from '../progress';
import type { ActionLabels } from '../action-labels';
import { phaseOf, taskFor } from './task';

export interface Hint {
  /** 1 is a nudge, 2 the approach, 3 the diff, and 0 stands alone or says that there is none. */
  level: number;
  text: string;
  diff?: FileDiff[];
}

/** The next hint of the phase in hand, and the visit that has had it. */
export function nextHint(
  { kata, step }: Course,
  visit: StepState,
  labels?: ActionLabels,
): { hint: Hint; visit: StepState } {
  const phase = phaseOf(step, visit);
  if (!phase) {
    const text = `There are no hints for this. ${taskFor(step, visit, labels).text}`;
    return { hint: { level: 0, text }, visit };
  }
  const level = Math.min((visit.hintsGiven[phase.name] ?? 0) + 1, 3);
  const hint =
    level < 3
      ? { level, text: phase.hints[level - 1]! }
      : { level, text: 'One way to do it:', diff: diffPhases(phaseBefore(kata, phase), phase) };
  return { hint, visit: { ...visit, hintsGiven: { ...visit.hintsGiven, [phase.name]: level } } };
}
