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
  // Parsing is slow, and most runs between a red and its green are never looked into.
  const edit = {
    get before() {
      return outlineFiles(before);
    },
    get after() {
      return outlineFiles(after);
    },
  };
  return { changes: diffFiles(before, after, context), edit };
}
