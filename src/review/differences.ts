import { diffFiles } from '../common/diff';
import { type Files, filterFiles } from '../common/files';
import { outlineFiles } from './outline';
import type { Run } from './run';

export type Difference = Pick<Run, 'changes' | 'edit'>;

/** How the files that count differ from one commit to the next. */
export function differenceOf(
  old: Files,
  now: Files,
  counts: (path: string) => boolean,
  context?: number,
): Difference {
  const [before, after] = [filterFiles(old, counts), filterFiles(now, counts)];
  const edit = { before: outlineFiles(before), after: outlineFiles(after) };
  return { changes: diffFiles(before, after, context), edit };
}
