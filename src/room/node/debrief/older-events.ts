// Older clients say less of each entry than a review needs. This works out the rest.
import { type Files, filterFiles, hashFiles } from '../../../common/files';
import { isProgram } from '../../../common/paths';
import { outlineFiles } from '../../../review/outline';
import type { ReviewedEntry } from '../../../review/recall';
import type { Run } from '../../../review/run';
import type { Light } from '../../../runner/verdict';
import type { LearnerEvent } from '../../protocol';

/** An older client sends no files with a move. The oldest does not name its moves either. */
export type Lack = 'files' | 'names';

export interface SentEntry extends ReviewedEntry {
  /** Undefined if none were sent with it. */
  files?: Files;
  step: number | null;
  lacks?: Lack;
}

export function whatItLacks({ time, event }: LearnerEvent): Lack | undefined {
  if (time !== undefined) return undefined;
  return event ? 'files' : 'names';
}

export function completeOlderEntries(sent: SentEntry[]): SentEntry[] {
  const entries = sent.map((entry, index) =>
    entry.lacks === 'names' && entry.event === 'note' && index > 0
      ? { ...entry, event: guessMove(sent, index) }
      : entry,
  );
  return entries.map((entry, index) => {
    if (!entry.lacks || !replacesFiles(entry, entries[index - 1])) return entry;
    // The run that follows a move is of the files that it put in place.
    const { files } = entries.slice(index).find((later) => later.files) ?? {};
    return { ...entry, replaces: true, files };
  });
}

/** The oldest client sends no counts, so the tests are counted as they are written. */
export function guessSize(light: Light, all: Files): Pick<Run, 'tests' | 'assertions' | 'skipped'> {
  const files = light === 'amber' ? [] : outlineFiles(filterFiles(all, isProgram));
  const tests = files.reduce((sum, { titles }) => sum + titles.length, 0);
  return { tests, assertions: files.reduce((sum, { checks }) => sum + checks, 0), skipped: 0 };
}

/** Going on saves first only when the step gives files. */
function replacesFiles({ event }: SentEntry, before?: SentEntry): boolean {
  if (event === 'next' || event === 'skip') return before?.event === 'save';
  return ['goto', 'revert', 'undo', 'start'].includes(event);
}

/** A move with no name is told by what it leaves. */
function guessMove(entries: SentEntry[], index: number): string {
  const [before, { step }, after] = [entries[index - 1]!, entries[index]!, entries[index + 1]];
  if (step !== before.step) return step === (before.step ?? 0) + 1 ? 'next' : 'goto';
  const runs = entries.slice(0, index).filter(({ run }) => run);
  const lastGreen = runs.findLast(({ run }) => run!.light === 'green');
  if (!after?.files || !lastGreen?.files || lastGreen === runs.at(-1)) return 'note';
  return hashFiles(after.files) === hashFiles(lastGreen.files) ? 'revert' : 'note';
}
