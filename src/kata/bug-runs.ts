import { withoutMarks } from '../runner/outer';
import type { Verdict } from '../runner/verdict';
import type { Step } from './kata';

/** An outer test fails on any unfinished source, so only the first step's bugs are its to catch. */
export function asRunOnBug({ number }: Step, verdict: Verdict): Verdict {
  return number === 1 ? withoutMarks(verdict) : verdict;
}
