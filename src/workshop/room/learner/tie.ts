// What ties a workspace to a room: the file .kata/room.json.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { KataError } from '../../../core/errors';
import { NewerFormatError, parseStored } from '../../../core/stored';
import { replaceFile, shortPath, unlessMissing } from '../../../node/disk';
import { removeFile } from '../../../node/remove';

export const TIE_FORMAT = 1;

const tieSchema = v.object({
  format: v.literal(TIE_FORMAT),
  /** The join address. */
  url: v.pipe(v.string(), v.url()),
  name: v.string(),
  secret: v.string(),
  /** Seconds since 1970. */
  joinedAt: v.number(),
  /** The newest commit of the history that the host has acknowledged. */
  cursor: v.string(),
});

export type Tie = v.InferOutput<typeof tieSchema>;

export class DamagedTieError extends KataError {}

export function readTie(dir: string): Tie | undefined {
  const bytes = unlessMissing(() => readFileSync(tieFile(dir)));
  const name = shortPath(tieFile(dir));
  try {
    return bytes && parseStored(bytes, name, tieSchema, TIE_FORMAT);
  } catch (error) {
    if (error instanceof NewerFormatError) throw error;
    throw new DamagedTieError(`${name} is damaged.`, 'Join again, or run `kata join --leave`.');
  }
}

export function writeTie(dir: string, tie: Tie): void {
  // The watch and a plain command may write at once, so each has a draft of its own.
  replaceFile(tieFile(dir), `${JSON.stringify(tie)}\n`, `${tieFile(dir)}.${process.pid}`);
}

/** Does nothing if the learner has left that room in the meantime. */
export function moveCursor(dir: string, { secret }: Tie, cursor: string): void {
  const tie = readTie(dir);
  if (tie?.secret === secret) writeTie(dir, { ...tie, cursor });
}

export function removeTie(dir: string): void {
  removeFile(tieFile(dir));
}

function tieFile(dir: string): string {
  return join(dir, '.kata', 'room.json');
}
