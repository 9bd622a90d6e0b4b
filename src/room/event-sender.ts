import { isUnder } from '../workspace/constraints';
import { errorMessage, KataError } from '../common/errors';
import { askHost, HostAwayError } from './ask-host';
import type { RoomStatus } from './status';
import { adviceAt, unsentBatches } from './outbox';
import type { RoomPort } from './port';
import { type Delivery, newsSchema } from './protocol';
import { Refusal } from './refusal';
import { addressIn, type RoomSession } from './session';

/** How many milliseconds to wait for the host's first answer, and for the whole delivery. */
export interface Timeouts {
  first: number;
  whole: number;
}

const IN_THE_BACKGROUND: Timeouts = { first: 3000, whole: 30_000 };

const AWAY = 'The host is away. Carry on: your work will reach it later.';
const AWAY_FOR_FOLLOWER =
  'The host is away. The driver can go on, and you catch up when it is back.';
const [UNKNOWN_SEAT, TOO_FAST] = [401, 429];
/** A timer may ring this many milliseconds before the clock says that it should. */
const SLACK_MS = 5;

/** Takes a workspace's events to the host, and brings back what the room has to say. */
export class EventSender {
  /** What the pair has done with its hand, until the host has heard of it. */
  private wantedHand?: boolean;

  constructor(
    private readonly port: RoomPort,
    public roomStatus: RoomStatus = {},
  ) {}

  /** It shows in the status at once, and goes with the next delivery. */
  setHand(isRaised: boolean): void {
    this.wantedHand = isRaised;
    this.roomStatus = { ...this.roomStatus, hand: isRaised };
  }

  /** What is not acknowledged goes with the next delivery. */
  deliver({ first, whole }: Timeouts = IN_THE_BACKGROUND): Promise<void> {
    const deadline = Date.now() + whole;
    return this.attempt(deadline, AWAY, async (session) => {
      // An empty delivery first spares reading the history for a host that is away.
      const advice = session.isUnannounced ? undefined : await adviceAt(this.port, session.cursor);
      await this.send(
        session,
        { events: [], ...advice, hand: this.wantedHand },
        Date.now() + first,
      );
      // What they did before they came here goes first, so that the teacher sees them here.
      for (const other of session.isUnannounced ? await this.port.othersBehind() : [])
        await this.catchUp(other, other.readSession()!, deadline);
      await this.catchUp(this.port, session, deadline);
    });
  }

  /** For someone who shares a seat and does not drive: only the hand is theirs to send. */
  listen(): Promise<void> {
    const deadline = Date.now() + IN_THE_BACKGROUND.whole;
    return this.attempt(deadline, AWAY_FOR_FOLLOWER, (session) =>
      this.send(
        session,
        { events: [], hand: this.wantedHand },
        Date.now() + IN_THE_BACKGROUND.first,
      ),
    );
  }

  /** Never fails, since practice must go on. */
  private async attempt(
    deadline: number,
    whenAway: string,
    work: (session: RoomSession) => Promise<void>,
  ): Promise<void> {
    try {
      const session = this.port.readSession();
      if (session) await work(session);
      else this.roomStatus = {};
    } catch (error) {
      const status = error instanceof Refusal ? error.status : undefined;
      const isOnlySlow = Date.now() + SLACK_MS >= deadline || status === TOO_FAST;
      // The timer can run on without the host, but only the host knows when an offer is over.
      const { timer, hand, name, seat } = this.roomStatus;
      if (status === UNKNOWN_SEAT) this.roomStatus = { hasLostSeat: true };
      else if (!isOnlySlow)
        this.roomStatus = { timer, hand, name, seat, trouble: describe(error, whenAway) };
    }
  }

  private async catchUp(port: RoomPort, session: RoomSession, deadline: number): Promise<void> {
    // The learner may leave the room while this is under way.
    const isStillJoined = (): boolean => port.readSession()?.secret === session.secret;
    for await (const events of unsentBatches(port, session)) {
      if (!isStillJoined() || Date.now() >= deadline) return;
      const cursor = events.at(-1)!.id;
      await this.send(session, { events }, deadline);
      if (isStillJoined())
        port.writeSession({ ...port.readSession()!, cursor, isUnannounced: undefined });
      // The advice goes alone, because the batch may have filled its request.
      const later = await adviceAt(port, cursor);
      if (later?.advice.length) await this.send(session, { events: [], ...later }, deadline);
    }
  }

  private async send(
    { url, secret }: RoomSession,
    body: Delivery,
    deadline: number,
  ): Promise<void> {
    const ms = Math.max(deadline - Date.now(), 0);
    const request = { url: addressIn(url, 'events'), secret, body, ms };
    const { timer, hand, ...news } = await askHost(this.port.post, request, newsSchema);
    if (news.constraint && isUnder(news.constraint, (await this.port.peekState())?.progress))
      news.constraint = null;
    if (body.hand === this.wantedHand) this.wantedHand = undefined;
    this.roomStatus = {
      ...news,
      timer: timer && { seconds: timer.seconds, startedAt: Date.now() - timer.age },
      hand: this.wantedHand ?? hand,
    };
  }
}

function describe(error: unknown, whenAway: string): string {
  if (error instanceof HostAwayError) return whenAway;
  return `Nothing is sent: ${errorMessage(error)} ${error instanceof KataError ? error.next : ''}`;
}
