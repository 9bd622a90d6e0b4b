// What a new workspace begins with, on any host.
import type { Files } from '../common/files';
import { readFolder } from '../kata/contents';
import type { Kata } from '../kata/kata';
import { readOpenGiven, readOpenKata } from '../kata/open/open-kata';
import { newProgress, type Progress } from './progress';

export interface Beginning {
  progress: Progress;
  /** What the kata hands over. A Jest project needs `scaffold` as well. */
  files: Files;
  /** The files that the learner is asked to write first. Free practice names none. */
  toEdit: string[];
}

export interface BeginOptions {
  /** A kata without steps is open whatever this says. */
  open?: boolean;
  /** The places to look for a kata that is not built in. */
  dirs?: string[];
}

/** With no kata, it is free practice. */
export function beginPractice(kata?: Kata, { open, dirs = [] }: BeginOptions = {}): Beginning {
  const begun = (step: string | null): Progress => ({
    ...newProgress(kata ? { name: kata.name, dirs } : null, step),
    tally: { runs: 0, returns: 0, predictions: 0, surprises: 0 },
  });
  if (!kata) return { progress: begun(null), files: new Map(), toEdit: [] };
  const [first] = kata.steps;
  if (first && !open) {
    const toEdit = [...new Set(first.phases.map(({ file }) => file))];
    return { progress: begun(first.slug), files: readFolder(first, 'given'), toEdit };
  }
  const { requirements: all, files: toEdit } = readOpenKata(kata);
  const requirements = all.map(({ title }) => ({ title, state: 'open' as const }));
  return { progress: { ...begun(null), requirements }, files: readOpenGiven(kata), toEdit };
}
