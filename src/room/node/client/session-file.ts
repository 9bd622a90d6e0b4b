// A workspace keeps its session in the file .kata/room.json.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  DamagedSessionError,
  type RoomSession,
  SESSION_FORMAT,
  sessionSchema,
} from '../../session';
import { NewerFormatError, parseStored } from '../../../common/stored';
import { replaceFile, shortPath, unlessMissing } from '../../../node/disk';
import { removeFile } from '../../../node/remove';

export function readSession(dir: string): RoomSession | undefined {
  const bytes = unlessMissing(() => readFileSync(sessionFile(dir)));
  const name = shortPath(sessionFile(dir));
  try {
    return bytes && parseStored(bytes, name, sessionSchema, SESSION_FORMAT);
  } catch (error) {
    if (error instanceof NewerFormatError) throw error;
    throw new DamagedSessionError(`${name} is damaged.`, 'Join again, or run `kata join --leave`.');
  }
}

export function writeSession(dir: string, session: RoomSession): void {
  // The watch and a plain command may write at once, so each has a draft of its own.
  replaceFile(
    sessionFile(dir),
    `${JSON.stringify(session)}\n`,
    `${sessionFile(dir)}.${process.pid}`,
  );
}

export function removeSession(dir: string): void {
  removeFile(sessionFile(dir));
}

function sessionFile(dir: string): string {
  return join(dir, '.kata', 'room.json');
}
