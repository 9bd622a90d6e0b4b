import {
  createReadStream,
  fdatasync,
  ftruncateSync,
  openSync,
  readSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { promisify } from 'node:util';
import { errorMessage, KataError } from '../../../common/errors';
import { NewerFormatError, parseStored } from '../../../common/stored';
import { shortPath } from '../../../node/disk';
import { type LogRecord, logRecordSchema, ROOM_FORMAT } from './records';

/** Where a record lies in the log, in bytes. */
export interface ByteRange {
  start: number;
  length: number;
}

/** A file of JSON lines that only grows. */
export class Log {
  private readonly descriptor: number;
  /** In bytes. */
  size = 0;
  private flushedSize = 0;
  private flushing?: Promise<void>;

  constructor(private readonly file: string) {
    // Windows cannot truncate a file that was opened for appending.
    writeFileSync(file, '', { flag: 'a', mode: 0o600 });
    this.descriptor = openSync(file, 'r+');
  }

  /** Reads every record, oldest first. Call it once, before anything is appended. */
  async replay(onRecord: (record: LogRecord, place: ByteRange) => void): Promise<void> {
    let number = 0;
    for await (const line of wholeLines(this.file)) {
      onRecord(this.parse(line, `line ${++number}`), { start: this.size, length: line.length });
      this.size += line.length;
    }
    // A last line with no end was cut short by a crash, and so was never acknowledged.
    ftruncateSync(this.descriptor, this.size);
  }

  append(record: LogRecord): ByteRange {
    const line = Buffer.from(`${JSON.stringify(record)}\n`);
    const place = { start: this.size, length: line.length };
    // After a write that failed halfway, the next one starts at the same place and covers it.
    for (let written = 0; written < line.length;) {
      written += writeSync(
        this.descriptor,
        line,
        written,
        line.length - written,
        this.size + written,
      );
    }
    this.size += line.length;
    return place;
  }

  /** Waits until all that was appended is on the disk. Those who wait together share one flush. */
  async flush(): Promise<void> {
    const wanted = this.size;
    while (this.flushedSize < wanted) {
      await (this.flushing ??= this.flushNow().finally(() => (this.flushing = undefined)));
    }
  }

  read({ start, length }: ByteRange): LogRecord {
    const line = Buffer.alloc(length);
    readSync(this.descriptor, line, 0, length, start);
    return this.parse(line, `byte ${start}`);
  }

  private async flushNow(): Promise<void> {
    const { size } = this;
    await promisify(fdatasync)(this.descriptor);
    this.flushedSize = size;
  }

  private parse(line: Buffer, where: string): LogRecord {
    try {
      return parseStored(line, `${where} of ${shortPath(this.file)}`, logRecordSchema, ROOM_FORMAT);
    } catch (error) {
      if (error instanceof NewerFormatError) throw error;
      throw new KataError(
        errorMessage(error).replaceAll('\n', ''),
        'Delete that line, or begin a new room with --room DIR.',
      );
    }
  }
}

/** Each line with its newline, without ever holding the whole file. */
async function* wholeLines(file: string): AsyncGenerator<Buffer> {
  let rest = Buffer.alloc(0);
  for await (const chunk of createReadStream(file)) {
    rest = Buffer.concat([rest, chunk as Buffer]);
    for (let end = rest.indexOf('\n'); end !== -1; end = rest.indexOf('\n')) {
      yield rest.subarray(0, end + 1);
      rest = rest.subarray(end + 1);
    }
  }
}
