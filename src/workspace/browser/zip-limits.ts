// How much of a ZIP the page takes. Only the learner's files and their history count.
import { KataError } from '../../common/errors';

const MEGABYTE = 1024 * 1024;
/** The files must fit the browser's small store for what is typed. */
const MOST_MEGABYTES = { history: 50, files: 2 };

/** Counts bytes against a limit, and throws once they pass it. */
export type CountBytes = (bytes: number) => void;

export function sizeLimit(kind: keyof typeof MOST_MEGABYTES): CountBytes {
  let left = MOST_MEGABYTES[kind] * MEGABYTE;
  return (bytes) => {
    left -= bytes;
    if (left >= 0) return;
    const { history, files } = MOST_MEGABYTES;
    throw new KataError(
      `this ZIP is too large. The page takes ${files} MB of your own files and ${history} MB of history, unpacked.`,
      'Unzip it, and practise in a terminal. Nothing was changed.',
    );
  };
}
