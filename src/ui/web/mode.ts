// The three ways to practise on a kata's page.
import { beginPractice } from '../../workspace/begin';
import { isOpen } from '../../workspace/course';
import type { Progress } from '../../workspace/progress';
import { mergeFiles } from '../../common/files';
import { hasRequirements, type Kata } from '../../kata/kata';
import { scaffold } from '../../runner/scaffold';
import { type Attempt, newAttempt } from '../../workspace/browser/attempt';

export type ModeName = 'steps' | 'open' | 'free';

/** The first is the one for a newcomer. */
export function modesOf(kata: Kata): ModeName[] {
  const offered = { steps: kata.steps.length > 0, open: hasRequirements(kata), free: true };
  return (['steps', 'open', 'free'] as const).filter((mode) => offered[mode]);
}

export function modeOf(kata: Kata, progress: Progress): ModeName {
  if (!progress.kata) return 'free';
  return isOpen(kata, progress) ? 'open' : 'steps';
}

export function beginAttempt(kata: Kata, mode: ModeName): Attempt {
  const subject = mode === 'free' ? undefined : kata;
  const { progress, files } = beginPractice(subject, { open: mode === 'open' });
  return newAttempt(progress, mergeFiles(scaffold(subject?.name ?? 'free'), files));
}
