import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { findKata } from '../../node/kata/catalogue';
import { KataError } from '../errors';
import type { Kata, Step } from '../kata/kata';
import type { Progress } from './progress';

/** Where a learner stands in a kata. Free practice has none. */
export interface Course {
  kata: Kata;
  step: Step;
}

export function kataOf({ kata }: Progress, workspaceDir: string): Kata | undefined {
  if (!kata) return undefined;
  if (kata.dirs.length === 0) return findKata(kata.name);
  const dirs = kata.dirs.map((dir) => resolve(workspaceDir, dir));
  const found = dirs.find((dir) => existsSync(join(dir, 'steps')));
  if (found) return findKata(found);
  throw new KataError(
    `the kata ${kata.name} is no longer at ${dirs[0]}.`,
    'Run `kata start --kata DIR` with its new place.',
  );
}

/** If an update of the kata took the learner's step away, they go on at the first that is open. */
export function courseOf(kata: Kata, { step: slug, results }: Progress): Course {
  const { steps } = kata;
  const step =
    steps.find((it) => it.slug === slug) ?? steps.find((it) => !Object.hasOwn(results, it.slug));
  return { kata, step: step ?? steps.at(-1)! };
}

export function asksForTest({ addsBehaviour, bugs }: Step): boolean {
  return addsBehaviour || bugs.length > 0;
}
