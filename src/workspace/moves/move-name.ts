import { twoDigits } from '../../common/text';
import type { NewEntry } from '../progress';

/** What an entry's move did, in words that fit "after ___". Undefined if it is no move. */
export function moveName(entry: NewEntry): string | undefined {
  const { event, cause, constraint, replaces, stepNumber, progress } = entry;
  if (cause) return cause;
  // The entry of a `next` has the step that it led to, unless there was none.
  const stepLeft = twoDigits(Number(stepNumber) - (progress.finished ? 0 : 1));
  switch (event) {
    case 'next':
      return `finishing step ${stepLeft}`;
    case 'skip':
      return `skipping step ${stepLeft}`;
    case 'goto':
      return `going to step ${twoDigits(Number(stepNumber))}`;
    case 'revert':
      return constraint ? `going back under ${constraint}` : 'going back to green';
    case 'undo':
      return 'an undo';
    default:
      return replaces && 'a change to your files';
  }
}
