import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as letOthersRun } from 'node:timers/promises';
import { courseOf } from '../../../core/coach/course';
import { lastCheck } from '../../../core/coach/last-check';
import { DamagedSaveError, type Recorded, type State } from '../../../core/coach/progress';
import type { Kata } from '../../../core/kata/kata';
import { GitError } from '../../../node/git/git-error';
import { readWork } from '../../../node/workspace/work-files';
import type { DiskWorkspace } from '../../../node/workspace/workspace';
import { type LearnerEvent, limits, type SentFile } from '../protocol';
import { jsonBytes, packFiles } from './pack-files';
import type { Tie } from './tie';

/** Where git is slow, smaller batches let even a brief delivery get somewhere. */
const GATHER_MS = 200;

/** What a workspace has to tell the room. It is all in the history, so nothing is queued twice. */
export class Outbox {
  private read?: { writtenAt?: number; state?: State };

  constructor(
    readonly workspace: DiskWorkspace,
    private readonly kata: Kata | undefined,
  ) {}

  /** Where the learner stands now, which is all that the room learns of the time before the join. */
  present(): Promise<LearnerEvent> {
    const { workspace } = this;
    return workspace.locked(async () => {
      const entry = workspace.journal.entry((await workspace.load()).head);
      const light = entry.progress.lights.at(-1) ?? null;
      return { ...this.toEvent(entry), age: 0, light, files: packFiles(readWork(workspace.dir)) };
    });
  }

  /** The commits after the cursor, oldest first, in batches that each fit a request. */
  async *batches(tie: Tie): AsyncGenerator<LearnerEvent[]> {
    let batch: LearnerEvent[] = [];
    let due = Date.now() + GATHER_MS;
    for (const entry of await this.unsent(tie)) {
      // Git is asked synchronously, and a long catch-up must not freeze the watch.
      await letOthersRun();
      const event = entry.event === 'check' ? this.toRun(entry) : this.toEvent(entry);
      if (batch.length > 0 && (Date.now() > due || !fitsRequest([...batch, event]))) {
        yield batch;
        [batch, due] = [[], Date.now() + GATHER_MS];
      }
      batch.push(event);
    }
    if (batch.length > 0) yield batch;
  }

  /** The advice of the last check, which grows after its commit, if that commit is `head`. */
  adviceAt(head: string): string[] | undefined {
    const state = this.readState();
    const checked = state?.head === head && state.last && lastCheck(state, state.last.hash);
    return checked ? toMessages(checked.advice) : undefined;
  }

  /** Reading the state starts a git, which is too much for every second of a watch. */
  private readState(): State | undefined {
    const file = join(this.workspace.dir, '.kata', 'state.json');
    const writtenAt = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
    if (this.read?.writtenAt !== writtenAt)
      this.read = { writtenAt, state: this.workspace.peekState() };
    return this.read?.state;
  }

  private async unsent({ cursor, joinedAt }: Tie): Promise<Recorded[]> {
    const { journal } = this.workspace;
    if ((await this.workspace.head()) === cursor) return [];
    try {
      return journal.entries(`${cursor}..HEAD`);
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      // The history began again after damage, and the cursor went with the old one.
      return journal.head() ? journal.entries().filter(({ time }) => time >= joinedAt) : [];
    }
  }

  private toEvent({ id, time, progress, advice = [] }: Recorded): LearnerEvent {
    return {
      id,
      age: Math.max(Date.now() - time * 1000, 0),
      kata: progress.kata?.name.slice(0, limits.textLength) ?? null,
      step: this.kata ? courseOf(this.kata, progress).step.number : null,
      phase: progress.visit.phase,
      finished: progress.finished,
      light: null,
      advice: toMessages(advice),
      files: null,
    };
  }

  private toRun(entry: Recorded): LearnerEvent {
    return {
      ...this.toEvent(entry),
      light: entry.run?.light ?? null,
      files: this.filesAt(entry.id),
    };
  }

  /** If git has lost a file, the light still goes. */
  private filesAt(id: string): SentFile[] | null {
    try {
      return packFiles(this.workspace.journal.tree(id));
    } catch (error) {
      if (error instanceof DamagedSaveError) return null;
      throw error;
    }
  }
}

function fitsRequest(events: LearnerEvent[]): boolean {
  return events.length <= limits.eventsPerRequest && jsonBytes({ events }) <= limits.requestBytes;
}

function toMessages(advice: { message: string }[]): string[] {
  return advice
    .slice(0, limits.adviceItems)
    .map(({ message }) => message.slice(0, limits.textLength));
}
