// One attempt of a pair's, put together again from its events. It is the history that they review.
import { type Files, isSameBytes } from '../../../common/files';
import { encode } from '../../../common/text';
import { runsOf } from '../../../review/recall';
import type { GivenAdvice, Run } from '../../../review/run';
import type { LearnerEvent, SentFile } from '../../protocol';
import { completeOlderEntries, guessSize, type SentEntry, whatItLacks } from './older-events';
import { describePairStep, StepsReached } from './steps-reached';

/** Lines around a change. A room's page holds thousands of changes. */
const CONTEXT = 1;

export class Attempt {
  readonly steps: StepsReached;
  private readonly entries: SentEntry[] = [];
  private files: Files = new Map();
  /** How many seconds the host's clock is ahead of the pair's. It is taken once, so that no duration changes. */
  private readonly clockOffset: number;

  /** `first` is where the room first saw it. `time` is by the host's clock, in seconds since 1970. */
  constructor(first: LearnerEvent, time: number) {
    this.steps = new StepsReached(first);
    this.clockOffset = time - (first.time ?? time);
    this.add(first, time);
  }

  get lastTime(): number {
    return this.entries.at(-1)!.time;
  }

  get times(): number[] {
    return this.entries.map(({ time }) => time);
  }

  /** People who were cut off may go on from an earlier entry. What followed it is then not their history. */
  goBackTo(id: string): boolean {
    const index = this.entries.findLastIndex((entry) => entry.id === id);
    if (index !== -1) this.entries.length = index + 1;
    return index !== -1;
  }

  add(sent: LearnerEvent, time: number): void {
    const { light, run, files, ...told } = sent;
    const isFirst = this.entries.length === 0;
    if (files) this.files = this.toFiles(files);
    this.steps.add(sent);
    this.entries.push({
      ...told,
      tracksAll: true,
      time: sent.time === undefined ? time : sent.time + this.clockOffset,
      event: light ? 'check' : isFirst ? 'start' : (sent.event ?? 'note'),
      run: light ? { ...(run ?? guessSize(light, this.files)), light } : undefined,
      subject: sent.subject ?? describePairStep(sent),
      advice: adviceOf(sent),
      files: files ? this.files : undefined,
      lacks: whatItLacks(sent),
    });
  }

  /** An older client sends what is found in an idle moment on its own. Today's has an entry for it. */
  addIdleAdvice(sent: Pick<LearnerEvent, 'advice' | 'codes'>): void {
    const last = this.entries.at(-1)!;
    if (!last.lacks) return;
    const { id, time, subject, step, lacks } = last;
    this.entries.push({ id, time, subject, step, lacks, event: 'note', advice: adviceOf(sent) });
  }

  async readRuns(): Promise<Run[]> {
    const entries = completeOlderEntries(this.entries);
    let files: Files = new Map();
    const filesOf = async (entry: SentEntry): Promise<Files> => (files = entry.files ?? files);
    // The room saw nothing of what led to a light that was there at the join.
    const isMidway = entries[0]!.event === 'check';
    const runs = await runsOf(entries, filesOf, { isRange: isMidway, context: CONTEXT });
    if (isMidway) runs[0]!.move = 'join';
    return runs;
  }

  /** A file that was not sent counts as unchanged. One that is unchanged is not parsed again. */
  private toFiles(sent: SentFile[]): Files {
    const entries = sent.flatMap(({ path, text }): [string, Uint8Array][] => {
      const old = this.files.get(path);
      const now = text === null ? old : encode(text);
      return now ? [[path, old && isSameBytes(old, now) ? old : now]] : [];
    });
    return new Map(entries);
  }
}

function adviceOf({ advice, codes }: Pick<LearnerEvent, 'advice' | 'codes'>): GivenAdvice[] {
  return advice.map((message, index) => ({ code: codes?.[index] || null, message }));
}
