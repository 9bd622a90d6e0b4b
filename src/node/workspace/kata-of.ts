import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Progress } from '../../core/coach/progress';
import { KataError } from '../../core/errors';
import type { Kata } from '../../core/kata/kata';
import { findKata } from '../kata/catalogue';

/** The kata that a workspace is for. Free practice has none. */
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
