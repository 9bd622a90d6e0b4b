import { isUnder } from '../workspace/constraints';
import { errorMessage, KataError } from '../common/errors';
import { askHost, HostAwayError } from './ask-host';
import type { Bulletin } from './bulletin';
import { adviceAt, unsentBatches } from './outbox';
import type { RoomPort } from './port';
import { type Delivery, newsSchema } from './protocol';
import { Refusal } from './refusal';
import { addressIn, type Tie } from './tie';

/** How many milliseconds to wait for the host's first answer, and for the whole delivery. */
export interface Patience {
  first: number;
  whole: number;
}

export const IN_THE_BACKGROUND: Patience = { first: 3000, whole: 30_000 };

const AWAY = 'The host is away. Carry on: your work will reach it later.';
const [UNKNOWN_SEAT, TOO_FAST] = [401, 429];
/** A timer may ring this many milliseconds before the clock says that it should. */
const SLACK_MS = 5;

/** Takes a workspace's events to the host, and brings back what the room has to say. */
export class Courier {
  bulletin: Bulletin = {};
  /** What the pair has done with its hand, until the host has heard of it. */
  private wantedHand?: boolean;

  constructor(private readonly port: RoomPort) {}

  /** It shows in the bulletin at once, and goes with the next delivery. */
  setHand(isRaised: boolean): void {
    this.wantedHand = isRaised;
    this.bulletin = { ...this.bulletin, hand: isRaised };
  }

  /** Never fails, since practice must go on. What is not acknowledged goes with the next delivery. */
  async deliver({ first, whole }: Patience = IN_THE_BACKGROUND): Promise<void> {
    const deadline = Date.now() + whole;
    try {
      const tie = this.port.readTie();
      if (!tie) return void (this.bulletin = {});
      // Knocking first spares reading the history for a host that is away.
      const advice = tie.isUnannounced ? undefined : await adviceAt(this.port, tie.cursor);
      await this.send(tie, { events: [], ...advice, hand: this.wantedHand }, Date.now() + first);
      await this.catchUp(tie, deadline);
    } catch (error) {
      const status = error instanceof Refusal ? error.status : undefined;
      const isOnlySlow = Date.now() + SLACK_MS >= deadline || status === TOO_FAST;
      // The timer can run on without the host, but only the host knows when an offer is over.
      const { timer, hand, name } = this.bulletin;
      if (status === UNKNOWN_SEAT) this.bulletin = { hasLostSeat: true };
      else if (!isOnlySlow) this.bulletin = { timer, hand, name, trouble: describe(error) };
    }
  }

  private async catchUp(tie: Tie, deadline: number): Promise<void> {
    const { port } = this;
    // The learner may leave the room while this is under way.
    const isStillTied = (): boolean => port.readTie()?.secret === tie.secret;
    for await (const events of unsentBatches(port, tie)) {
      if (!isStillTied() || Date.now() >= deadline) return;
      const cursor = events.at(-1)!.id;
      await this.send(tie, { events }, deadline);
      if (isStillTied()) port.writeTie({ ...port.readTie()!, cursor, isUnannounced: undefined });
      // The advice goes alone, because the batch may have filled its request.
      const later = await adviceAt(port, cursor);
      if (later?.advice.length) await this.send(tie, { events: [], ...later }, deadline);
    }
  }

  private async send({ url, secret }: Tie, body: Delivery, deadline: number): Promise<void> {
    const ms = Math.max(deadline - Date.now(), 0);
    const letter = { url: addressIn(url, 'events'), secret, body, ms };
    const { timer, hand, ...news } = await askHost(this.port.post, letter, newsSchema);
    if (news.constraint && isUnder(news.constraint, (await this.port.peekState())?.progress))
      news.constraint = null;
    if (body.hand === this.wantedHand) this.wantedHand = undefined;
    this.bulletin = {
      ...news,
      timer: timer && { seconds: timer.seconds, startedAt: Date.now() - timer.age },
      hand: this.wantedHand ?? hand,
    };
  }
}

function describe(error: unknown): string {
  if (error instanceof HostAwayError) return AWAY;
  return `Nothing is sent: ${errorMessage(error)} ${error instanceof KataError ? error.next : ''}`;
}
