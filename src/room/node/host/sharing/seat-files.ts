// What the host keeps of a shared seat, so that a restart loses nothing. Any change but an optional
// field needs a new format.
import { appendFileSync, mkdirSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { NewerFormatError, parseStored } from '../../../../common/stored';
import { replaceFile, shortPath, unlessMissing } from '../../../../node/disk';
import { removeFile } from '../../../../node/remove';
import { roomLimits } from '../../../limits';
import { Refusal } from '../../../refusal';
import { type PackedFiles, personSchema, screenSchema } from '../../../sharing/protocol';

const FORMAT = 1;

const storedSchema = v.object({
  format: v.literal(FORMAT),
  link: v.string(),
  people: v.array(personSchema),
  driver: v.string(),
  handover: v.number(),
  screen: screenSchema,
});

export type StoredSeat = Omit<v.InferOutput<typeof storedSchema>, 'format'>;

export class SeatFiles {
  private readonly seatFile: string;
  /** Each line is a change that holds only objects. */
  private readonly historyFile: string;
  private historyBytes?: number;

  constructor(
    private readonly dir: string,
    seat: number,
  ) {
    this.seatFile = join(dir, `${seat}.json`);
    this.historyFile = join(dir, `${seat}-history.jsonl`);
  }

  /** A damaged file costs the pair only its link, since each of them has the work. */
  read(): StoredSeat | undefined {
    const bytes = unlessMissing(() => readFileSync(this.seatFile));
    try {
      return bytes && parseStored(bytes, shortPath(this.seatFile), storedSchema, FORMAT);
    } catch (error) {
      if (error instanceof NewerFormatError) throw error;
      return undefined;
    }
  }

  write(seat: StoredSeat): void {
    mkdirSync(this.dir, { recursive: true, mode: 0o700 });
    replaceFile(this.seatFile, JSON.stringify({ ...seat, format: FORMAT }));
  }

  /** A last line with no end was cut short by a crash, and so was never acknowledged. */
  readHistory(): string[] {
    const bytes = unlessMissing(() => readFileSync(this.historyFile)) ?? Buffer.alloc(0);
    this.historyBytes = bytes.lastIndexOf('\n') + 1;
    if (this.historyBytes < bytes.length) truncateSync(this.historyFile, this.historyBytes);
    return bytes.toString().split('\n').slice(0, -1);
  }

  addToHistory(objects: PackedFiles): void {
    if (this.historyBytes === undefined) this.readHistory();
    const line = Buffer.from(`${JSON.stringify({ objects })}\n`);
    const size = this.historyBytes! + line.length;
    if (size > roomLimits.sharedHistoryBytes) {
      const reason = `the seat's history is over the limit of ${roomLimits.sharedHistoryBytes / 1024 ** 2} MB.`;
      throw new Refusal(413, reason, 'End the link, start a new attempt, and invite again.');
    }
    // If this fails halfway, the next reading cuts it off.
    this.historyBytes = undefined;
    appendFileSync(this.historyFile, line);
    this.historyBytes = size;
  }

  remove(): void {
    [this.seatFile, this.historyFile].forEach(removeFile);
    this.historyBytes = 0;
  }
}
