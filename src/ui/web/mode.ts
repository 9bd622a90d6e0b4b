// The three ways to practise on a kata's page.
import { beginPractice } from '../../workspace/begin';
import { courseOf, isOpen } from '../../workspace/course';
import type { Progress } from '../../workspace/progress';
import { mergeFiles } from '../../common/files';
import { hasRequirements, type Kata, stepLabel } from '../../kata/kata';
import { scaffold } from '../../runner/scaffold';
import { type Attempt, newAttempt } from '../../workspace/browser/attempt';
import type { AttemptRecord } from '../../workspace/browser/format';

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

export function attemptName(kata: Kata, { number, state: { progress } }: AttemptRecord): string {
  const mode = modeOf(kata, progress);
  const place = mode === 'steps' ? stepLabel(courseOf(kata, progress).step) : `${mode} practice`;
  return `Attempt ${number}: ${place}${progress.finished ? ', finished' : ''}`;
}
