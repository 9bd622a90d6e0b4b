// A command may fail after its move is made, as when the disk fills. To "try again" would move twice.
import type { NewEntry } from '../progress';
import { errorCode, errorMessage, KataError } from '../../common/errors';
import { twoDigits } from '../../common/text';

/** A move that is in the history, and the files that it has changed. */
export interface MadeMove {
  entry: NewEntry;
  changed: string[];
}

/** The error, with what has happened before it. Ctrl-C and a run that was superseded stay as they are. */
export function failureAfter(move: MadeMove, error: unknown): unknown {
  if (!(error instanceof KataError) && typeof errorCode(error) !== 'string') return error;
  const mend = errorMessage(error).includes('ENOSPC') ? 'Free some space' : 'Mend that';
  return new KataError(
    `${describeMove(move)} Then this failed: ${errorMessage(error)}`,
    `Your work is saved, and you need not repeat the move. ${mend}, then run \`kata status\`.`,
  );
}

function describeMove({ entry: { event, constraint, stepNumber }, changed }: MadeMove): string {
  const name = event === 'note' ? 'change' : `"${event}"`;
  return [
    `the ${name}${constraint ? ` of ${constraint}` : ''} was made.`,
    ...(stepNumber === null ? [] : [`You are at step ${twoDigits(stepNumber)}.`]),
    ...(changed.length > 0 ? [`Changed: ${changed.join(', ')}.`] : []),
  ].join(' ');
}
