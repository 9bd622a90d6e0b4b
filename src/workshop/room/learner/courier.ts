import { errorMessage, KataError } from '../../../core/errors';
import type { Kata } from '../../../core/kata/kata';
import type { DiskWorkspace } from '../../../node/workspace/workspace';
import { type Delivery, newsSchema } from '../protocol';
import { Refusal } from '../refusal';
import type { Bulletin } from './bulletin';
import { Outbox } from './outbox';
import { HostAwayError, post } from './post';
import { moveCursor, readTie, type Tie } from './tie';

/** How many milliseconds to wait for the host's first answer, and for the whole delivery. */
export interface Patience {
  first: number;
  whole: number;
}

const AWAY = 'The host is away. Carry on: your work will reach it later.';
const TOO_FAST = 429;

/** Takes a workspace's events to the host, and brings back the coach's call and timer. */
export class Courier {
  bulletin: Bulletin = {};
  private readonly outbox: Outbox;

  constructor(
    private readonly workspace: DiskWorkspace,
    kata: Kata | undefined,
  ) {
    this.outbox = new Outbox(workspace, kata);
  }

  /** Never fails, since practice must go on. What is not acknowledged goes with the next delivery. */
  async deliver({ first, whole }: Patience): Promise<void> {
    const deadline = AbortSignal.timeout(whole);
    try {
      const tie = readTie(this.workspace.dir);
      if (!tie) return void (this.bulletin = {});
      // Knocking first spares reading the history for a host that is away.
      await this.send(
        tie,
        { events: [], advice: this.outbox.adviceAt(tie.cursor) },
        AbortSignal.timeout(first),
      );
      await this.catchUp(tie, deadline);
    } catch (error) {
      const isOnlySlow =
        deadline.aborted || (error instanceof Refusal && error.status === TOO_FAST);
      // The timer can run on without the host, but only the host knows when an offer is over.
      if (!isOnlySlow) this.bulletin = { timer: this.bulletin.timer, trouble: describe(error) };
    }
  }

  private async catchUp(tie: Tie, signal: AbortSignal): Promise<void> {
    const { dir } = this.workspace;
    for await (const events of this.outbox.batches(tie)) {
      if (readTie(dir)?.secret !== tie.secret) return;
      const newest = events.at(-1)!.id;
      await this.send(tie, { events }, signal);
      moveCursor(dir, tie, newest);
      // The advice goes alone, because the batch may have filled its request.
      const advice = this.outbox.adviceAt(newest);
      if (advice?.length) await this.send(tie, { events: [], advice }, signal);
    }
  }

  private async send({ url, secret }: Tie, body: Delivery, signal: AbortSignal): Promise<void> {
    const { offer, timer } = await post(
      { url: new URL('/events', url), secret, body, signal },
      newsSchema,
    );
    this.bulletin = {
      offer,
      timer: timer && { seconds: timer.seconds, startedAt: Date.now() - timer.age },
    };
  }
}

function describe(error: unknown): string {
  if (error instanceof HostAwayError) return AWAY;
  return `Nothing is sent: ${errorMessage(error)} ${error instanceof KataError ? error.next : ''}`;
}
