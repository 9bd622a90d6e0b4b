// The tests that a kata keeps to itself, and runs on a learner's source.
import { type Files, filterFiles, mergeFiles, moveFiles } from '../common/files';
import { isProgram } from '../common/paths';
import { overlay, type Side } from '../runner/project';
import { readFolder, readStep } from './contents';
import type { Folder } from './folder';
import type { Kata, Step } from './kata';

export const SHARED_CHECKS = 'steps/checks';

const stepsRead = new WeakMap<Step, Side>();

/** The step's tests together with its checks. */
export function readTestsAndChecks(kata: Kata, step: Step): Side {
  const { tests, source } = readStep(step);
  if (!stepsRead.has(step)) stepsRead.set(step, overlay(tests, readChecks(kata, step, source)));
  return stepsRead.get(step)!;
}

/** The checks of a step or of open practice, whose source is `solution`. */
export function readChecks(kata: Kata, folder: Folder, solution: Side): Files {
  const own = readFolder(folder, 'checks');
  if (kata.format === 1) return moveFiles(own, 'checks');
  return layOutChecks(own, readFolder(kata, SHARED_CHECKS), solution);
}

/** Checks run from checks/, beside the files that all of them share and a copy of the solution. */
export function layOutChecks(own: Files, shared: Files, solution: Side): Files {
  if (own.size === 0) return own;
  const copy = moveFiles(filterFiles(solution.files, isProgram), 'solution');
  return moveFiles(mergeFiles(copy, shared, own), 'checks');
}
