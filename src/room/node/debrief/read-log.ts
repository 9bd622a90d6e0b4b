// Reads a room's log and nothing else, so its host may be running.
import { createReadStream, existsSync } from 'node:fs';
import { join } from 'node:path';
import { KataError } from '../../../common/errors';
import { NewerFormatError, parseStored } from '../../../common/stored';
import { encode } from '../../../common/text';
import { shortPath } from '../../../node/disk';
import { type LogRecord, logRecordSchema, ROOM_FORMAT } from '../host/records';

const LOG = 'room.jsonl';

export function isRoom(dir: string): boolean {
  return existsSync(join(dir, LOG));
}

/** Oldest first. A last line with no end is still being written, and is left out. */
export async function* readRecords(dir: string): AsyncGenerator<LogRecord> {
  const file = join(dir, LOG);
  let [rest, number] = ['', 0];
  for await (const chunk of createReadStream(file, 'utf8')) {
    const lines = `${rest}${chunk}`.split('\n');
    rest = lines.pop()!;
    for (const line of lines) {
      number++;
      if (line.trim() !== '') yield parse(line, `line ${number} of ${shortPath(file)}`);
    }
  }
}

function parse(line: string, place: string): LogRecord {
  try {
    return parseStored(encode(line), place, logRecordSchema, ROOM_FORMAT);
  } catch (error) {
    if (error instanceof NewerFormatError) throw error;
    // The parser's own message quotes the line, which may hold a secret.
    throw new KataError(`${place} is damaged.`, 'Stop the host, delete that line, and try again.');
  }
}
