// What ties a workspace to a room: the file .kata/room.json.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DamagedTieError, type Tie, TIE_FORMAT, tieSchema } from '../../tie';
import { NewerFormatError, parseStored } from '../../../common/stored';
import { replaceFile, shortPath, unlessMissing } from '../../../node/disk';
import { removeFile } from '../../../node/remove';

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

export function removeTie(dir: string): void {
  removeFile(tieFile(dir));
}

function tieFile(dir: string): string {
  return join(dir, '.kata', 'room.json');
}
