// A command may fail after its move is made, as when the disk fills. To "try again" would move twice.
import type { NewEntry } from '../progress';
import { errorCode, errorMessage, KataError } from '../../common/errors';
import { twoDigits } from '../../common/text';
import { moveName } from '../moves/move-name';

/** A move that is in the history, and the files that it has changed. */
export interface MadeMove {
  entry: NewEntry;
  changed: string[];
}

/** The error, with what has happened before it. Ctrl-C and a run that was superseded stay as they are. */
export function failureAfter(move: MadeMove, error: unknown): unknown {
  if (!(error instanceof KataError) && typeof errorCode(error) !== 'string') return error;
  const mend = errorMessage(error).includes('ENOSPC') ? 'Free some space' : 'Remove that cause';
  return new KataError(
    `${describeMove(move)} Then this failed: ${errorMessage(error)}`,
    `Your work is saved, and you need not repeat the command. ${mend}, then run \`kata status\`.`,
  );
}

function describeMove({ entry, changed }: MadeMove): string {
  const { stepNumber } = entry;
  return [
    `${moveName(entry) ?? 'a change to your files'} has worked.`,
    ...(stepNumber === null ? [] : [`You are at step ${twoDigits(stepNumber)}.`]),
    ...(changed.length > 0 ? [`Changed: ${changed.join(', ')}.`] : []),
  ].join(' ');
}
