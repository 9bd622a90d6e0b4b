// The pair's seat in a room. All of it goes on in the background, so practice never waits for the host.
import { signal } from '@preact/signals';
import { KataError } from '../../../common/errors';
import { HostAwayError } from '../../../room/ask-host';
import type { RoomStatus } from '../../../room/status';
import { EventSender } from '../../../room/event-sender';
import { carrySeat, joinRoom, leaveRoom } from '../../../room/membership';
import type { RoomPort } from '../../../room/port';
import { Swaps } from '../../../room/timer';
import type { OpenKata } from '../open-kata';
import { isPaused } from '../storage-state';
import { handInLateWork } from './late-work';
import { comeByLink } from './link';
import { pagePort } from './port';
import { ScreenSender } from './screen-sender';
import { Sharing } from './sharing';
import { readPairing, readSession, roomBase, SEAT } from './stored';

const PAUSE_MS = 1000;
/** Often enough for a timer that shows seconds. */
const REFRESH_MS = 250;
const JOINING = 'The host is away. Carry on: you will be seated when it is back.';

/** What a link asks for: a seat of one's own by the room's code, or a share of a partner's. */
export type Invitation = { onSeated(): void } & (
  { code: string; name?: string } | { link: string }
);

export class PageSeat {
  /** Undefined outside a room. */
  readonly status = signal<RoomStatus>();
  readonly sharing: Sharing;
  private port!: RoomPort;
  private sender!: EventSender;
  /** For the teacher, while they watch a seat that has no link. */
  private watchedScreen?: ScreenSender;
  private invitation?: Invitation;
  /** Why there is no seat yet. */
  private trouble?: string;
  private readonly swaps = new Swaps();

  constructor(private readonly app: OpenKata) {
    this.sharing = new Sharing(app, () => this.port);
  }

  /** The seat follows the pair to another attempt or kata. */
  async takeUpAttempt(): Promise<void> {
    const { practice } = this.app;
    const { number, workspace } = practice;
    const headToSend = (): string | undefined =>
      this.sharing.pair.value ? this.sharing.pair.value.sharedHead : workspace.state.head;
    this.port = pagePort(this.app, number, workspace, headToSend);
    this.sender = new EventSender(this.port, this.sender?.roomStatus);
    const pairing = readPairing();
    const [seat, own] = [readSession(SEAT), this.port.readSession()];
    if (own && own.cursor !== seat?.cursor) this.port.writeSession({ ...own, isUnannounced: true });
    else if (seat && !own) await carrySeat(this.port, seat);
    if (pairing && pairing.handover === undefined) return practice.stopDriving();
    this.sharing.pair.value?.claimAttempt();
    void practice.resume();
  }

  accept(invitation: Invitation): void {
    this.invitation = invitation;
  }

  setHand(isRaised: boolean): void {
    this.sender.setHand(isRaised);
  }

  async leave(): Promise<void> {
    this.invitation = this.trouble = undefined;
    await leaveRoom(this.port);
    await this.sharing.stop();
  }

  async keepInTouch(): Promise<void> {
    setInterval(() => this.refresh(), REFRESH_MS);
    while (!isPaused.value) {
      await this.join();
      await this.sharing.connect();
      // It is tried again in the next round.
      await Promise.allSettled([handInLateWork(this.app)]);
      const isSilent = this.sharing.pair.value && !this.sharing.pair.value.sharedHead;
      await (isSilent ? this.sender.listen() : this.sender.deliver());
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    }
    await this.sharing.pair.value?.close();
  }

  private refresh(): void {
    const { practice } = this.app;
    const status = (this.status.value = this.readStatus());
    const isWatchedAlone = status?.watchedOn && !this.sharing.pair.value && !isPaused.value;
    if (!isWatchedAlone) this.watchedScreen?.stop();
    this.watchedScreen = isWatchedAlone
      ? (this.watchedScreen ?? new ScreenSender(this.app))
      : undefined;
    // Neither a word nor a run is cut off.
    if (practice.isTyping() || practice.isRunning.value) return;
    const isSwap = this.swaps.isDue(status?.timer, practice.report.value.turn, Date.now());
    if (isSwap && !practice.isFollowing.value) practice.ask('pass');
  }

  private readStatus(): RoomStatus | undefined {
    if (this.trouble) return { trouble: this.trouble };
    const session = readSession(SEAT);
    const { refusal, sender } = this.sharing.pair.value ?? {};
    const trouble = refusal?.value ?? (sender ?? this.watchedScreen)?.trouble.value;
    return session && { name: session.name, trouble, ...this.sender.roomStatus };
  }

  private async join(): Promise<void> {
    const { invitation } = this;
    if (!invitation) return;
    try {
      if ('link' in invitation) await comeByLink(invitation.link, () => this.leave());
      else await this.takeOwnSeat(invitation.code, invitation.name);
      this.invitation = this.trouble = undefined;
      invitation.onSeated();
    } catch (error) {
      if (!(error instanceof KataError)) throw error;
      if (error instanceof HostAwayError) return void (this.trouble = JOINING);
      this.invitation = undefined;
      // A bad link takes nothing from someone who has a seat.
      if (readSession(SEAT)) this.app.practice.complain(error);
      else this.trouble = `You are not in the room: ${error.message} ${error.next}`;
    }
  }

  private async takeOwnSeat(code: string, name?: string): Promise<void> {
    await joinRoom(this.port, `${roomBase()}join/${encodeURIComponent(code)}`, name);
    if (readPairing()?.isGuest) await this.sharing.stop();
  }
}
