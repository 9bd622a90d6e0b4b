// The pair's seat in a room. All of it goes on in the background, so practice never waits for the host.
import { signal } from '@preact/signals';
import { KataError } from '../../../common/errors';
import { HostAwayError } from '../../../room/ask-host';
import type { RoomStatus } from '../../../room/status';
import { EventSender } from '../../../room/event-sender';
import { carrySeat, joinRoom, leaveRoom } from '../../../room/membership';
import type { RoomPort } from '../../../room/port';
import type { Practice } from '../practice';
import { pagePort, SEAT } from './port';
import { readSession, roomBase } from './stored-sessions';

const PAUSE_MS = 1000;
/** Often enough for a timer that shows seconds. */
const REFRESH_MS = 250;
const JOINING = 'The host is away. Carry on: you will be seated when it is back.';

export class PageSeat {
  /** Undefined outside a room. */
  readonly status = signal<RoomStatus>();
  private port!: RoomPort;
  private sender!: EventSender;
  private invitation?: { code: string; name?: string; onSeated(): void };
  /** Why there is no seat yet. */
  private trouble?: string;

  constructor(private readonly isPaused: () => boolean) {}

  /** The seat follows the pair to another attempt or kata. */
  async follow(practice: Practice, attempt: string): Promise<void> {
    const port = (this.port = pagePort(practice, attempt));
    this.sender = new EventSender(port);
    const [seat, own] = [readSession(SEAT), port.readSession()];
    if (own && own.cursor !== seat?.cursor) port.writeSession({ ...own, isUnannounced: true });
    else if (seat && !own) await carrySeat(port, seat);
  }

  invite(code: string, name: string | undefined, onSeated: () => void): void {
    this.invitation = { code, name, onSeated };
  }

  setHand(isRaised: boolean): void {
    this.sender.setHand(isRaised);
  }

  async leave(): Promise<void> {
    this.invitation = this.trouble = undefined;
    await leaveRoom(this.port);
  }

  async keepInTouch(): Promise<void> {
    setInterval(() => (this.status.value = this.readStatus()), REFRESH_MS);
    while (!this.isPaused()) {
      await this.join();
      await this.sender.deliver();
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    }
  }

  private readStatus(): RoomStatus | undefined {
    if (this.trouble) return { trouble: this.trouble };
    const session = this.port.readSession();
    return session && { name: session.name, ...this.sender.roomStatus };
  }

  private async join(): Promise<void> {
    if (!this.invitation) return;
    const { code, name, onSeated } = this.invitation;
    try {
      await joinRoom(this.port, `${roomBase()}join/${encodeURIComponent(code)}`, name);
      this.invitation = this.trouble = undefined;
      onSeated();
    } catch (error) {
      if (!(error instanceof KataError)) throw error;
      const isAway = error instanceof HostAwayError;
      this.trouble = isAway ? JOINING : `You are not in the room: ${error.message} ${error.next}`;
      if (!isAway) this.invitation = undefined;
    }
  }
}
