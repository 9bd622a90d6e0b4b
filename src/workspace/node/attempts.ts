// Attempts at one kata are workspaces side by side, which share a series. So none is ever moved,
// and any can be renamed or deleted.
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { textFiles } from '../../common/files';
import { writeFiles } from '../../node/disk';
import { foldersIn, unlessUnreadable } from './around';

const MARK = '.kata/attempt';

export interface AttemptFolder {
  dir: string;
  series: string;
  number: number;
}

/** Those of this workspace's series, oldest first. None, unless it has been started again. */
export function attemptsOf(dir: string): AttemptFolder[] {
  const own = readAttempt(dir);
  if (!own) return [];
  return [...new Set([dir, ...foldersIn(dirname(dir))])]
    .flatMap((other) => readAttempt(other) ?? [])
    .filter(({ series }) => series === own.series)
    .sort((a, b) => a.number - b.number);
}

export function attemptsBefore(dir: string): AttemptFolder[] {
  const number = readAttempt(dir)?.number ?? 0;
  return attemptsOf(dir).filter((other) => other.number < number);
}

export function newestAttempt(dir: string): string {
  return attemptsOf(dir).at(-1)?.dir ?? dir;
}

/** Makes `dir` the newest in the series of `first`, unless it is in a series already. */
export function addAttempt(first: string, dir: string): void {
  if (!readAttempt(first)) writeAttempt({ dir: first, series: crypto.randomUUID(), number: 1 });
  const { series, number } = attemptsOf(first).at(-1)!;
  if (!readAttempt(dir)) writeAttempt({ dir, series, number: number + 1 });
}

/** A free name beside an attempt, such as workspace-bowling-2 or my-kata-2. */
export function folderAfter(dir: string, subject: string): string {
  const attempts = attemptsOf(dir);
  const first = basename(attempts[0]?.dir ?? dir);
  const stem = hasOurName(first) ? `workspace-${subject}` : first;
  for (let number = (attempts.at(-1)?.number ?? 1) + 1; ; number++) {
    const folder = join(dirname(dir), `${stem}-${number}`);
    if (!existsSync(folder)) return folder;
  }
}

export function hasOurName(dir: string): boolean {
  return /^workspace(-|$)/.test(basename(dir));
}

export function readAttempt(dir: string): AttemptFolder | undefined {
  const file = join(dir, MARK);
  const text = existsSync(file) ? unlessUnreadable(() => readFileSync(file, 'utf8')) : undefined;
  const [, series, number] = /^(\S+) (\d+)/.exec(text ?? '') ?? [];
  return series ? { dir, series, number: Number(number) } : undefined;
}

function writeAttempt({ dir, series, number }: AttemptFolder): void {
  writeFiles(dir, textFiles({ [MARK]: `${series} ${number}\n` }));
}
