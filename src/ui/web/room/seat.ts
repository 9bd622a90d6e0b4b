// The pair's seat in a room. All of it goes on in the background, so practice never waits for the host.
import { signal } from '@preact/signals';
import { KataError } from '../../../common/errors';
import { HostAwayError } from '../../../room/ask-host';
import type { RoomStatus } from '../../../room/status';
import { EventSender } from '../../../room/event-sender';
import { carrySeat, joinRoom, leaveRoom } from '../../../room/membership';
import type { RoomPort } from '../../../room/port';
import { Swaps } from '../../../room/timer';
import type { App } from '../app';
import { isPaused } from '../storage-state';
import { handInLateWork } from './late-work';
import { comeByLink, makeLink } from './link';
import { Pair } from './pair';
import { pagePort } from './port';
import { ScreenSender } from './screen-sender';
import { readPairing, readSession, roomBase, SEAT, writePairing } from './stored';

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
  /** Set while the seat has a pair link. */
  readonly pair = signal<Pair>();
  private port!: RoomPort;
  private sender!: EventSender;
  /** For the teacher, while they watch a seat that has no link. */
  private watchedScreen?: ScreenSender;
  private invitation?: Invitation;
  /** Why there is no seat yet. */
  private trouble?: string;
  private readonly swaps = new Swaps();

  constructor(private readonly app: App) {}

  /** The seat follows the pair to another attempt or kata. */
  async takeUpAttempt(): Promise<void> {
    const { practice } = this.app;
    const { number, workspace } = practice;
    const headToSend = (): string | undefined =>
      this.pair.value ? this.pair.value.sharedHead : workspace.state.head;
    this.port = pagePort(this.app, number, workspace, headToSend);
    this.sender = new EventSender(this.port, this.sender?.roomStatus);
    const pairing = readPairing();
    const [seat, own] = [readSession(SEAT), this.port.readSession()];
    if (own && own.cursor !== seat?.cursor) this.port.writeSession({ ...own, isUnannounced: true });
    else if (seat && !own) await carrySeat(this.port, seat);
    if (pairing && pairing.turn === undefined) return practice.stopDriving();
    this.pair.value?.claimAttempt();
    void practice.resume();
  }

  accept(invitation: Invitation): void {
    this.invitation = invitation;
  }

  setHand(isRaised: boolean): void {
    this.sender.setHand(isRaised);
  }

  async share(): Promise<void> {
    if (!readPairing()) await makeLink();
    await this.connect();
  }

  async leave(): Promise<void> {
    this.invitation = this.trouble = undefined;
    await leaveRoom(this.port);
    await this.stopSharing();
  }

  async keepInTouch(): Promise<void> {
    setInterval(() => this.refresh(), REFRESH_MS);
    while (!isPaused.value) {
      await this.join();
      await this.connect();
      // It is tried again in the next round.
      await Promise.allSettled([handInLateWork(this.app)]);
      const isSilent = this.pair.value && !this.pair.value.sharedHead;
      await (isSilent ? this.sender.listen() : this.sender.deliver());
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    }
    await this.pair.value?.close();
  }

  private refresh(): void {
    const { practice } = this.app;
    const status = (this.status.value = this.readStatus());
    const isWatchedAlone = status?.watchedOn && !this.pair.value && !isPaused.value;
    if (!isWatchedAlone) this.watchedScreen?.stop();
    this.watchedScreen = isWatchedAlone
      ? (this.watchedScreen ?? new ScreenSender(this.app))
      : undefined;
    const isSwap = this.swaps.isDue(status?.timer, practice.report.value.turn, Date.now());
    if (isSwap && !practice.isFollowing.value) practice.ask('pass');
  }

  private readStatus(): RoomStatus | undefined {
    if (this.trouble) return { trouble: this.trouble };
    const session = this.port.readSession();
    const { refusal, sender } = this.pair.value ?? {};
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
      if (this.port.readSession()) this.app.practice.complain(error);
      else this.trouble = `You are not in the room: ${error.message} ${error.next}`;
    }
  }

  private async takeOwnSeat(code: string, name?: string): Promise<void> {
    await joinRoom(this.port, `${roomBase()}join/${encodeURIComponent(code)}`, name);
    if (readPairing()?.isGuest) await this.stopSharing();
  }

  private async connect(): Promise<void> {
    const pairing = readPairing();
    if (!pairing || this.pair.value?.pairing.link === pairing.link) return;
    const pair = new Pair(this.app, pairing, {
      onGainedKeyboard: async (cursor) => this.sendFrom(cursor),
      onEnded: () => void this.app.safely(() => this.endLink()),
    });
    await this.pair.value?.close();
    this.pair.value = pair;
    if (!this.port.readSession()) await carrySeat(this.port, readSession(SEAT)!);
    if (pair.turn === undefined) await this.app.practice.stopDriving();
    else pair.claimAttempt();
    pair.connect();
  }

  /** A new driver goes on from the last entry that the room has, whoever sent it. */
  private sendFrom(cursor: string | undefined): void {
    const entries = this.app.practice.entries.value;
    const isKnown = entries.some(({ id }) => id === cursor);
    const place = isKnown
      ? { cursor: cursor!, isUnannounced: undefined }
      : { cursor: entries[0]!.id, isUnannounced: true };
    const session = readSession(SEAT);
    if (session) this.port.writeSession({ ...session, ...place });
  }

  private async endLink(): Promise<void> {
    const isGuest = readPairing()?.isGuest;
    if (isGuest) this.port.removeSession();
    await this.stopSharing();
    this.app.practice.say(
      isGuest
        ? 'The pair link has been ended, so you are no longer in the room. You keep a copy of the work.'
        : 'The pair link has been ended. You have the keyboard.',
    );
  }

  private async stopSharing(): Promise<void> {
    const pair = this.pair.value;
    await pair?.close();
    writePairing();
    this.pair.value = undefined;
    const { practice } = this.app;
    const alone = { people: undefined, driver: 0 };
    if (practice.isFollowing.value) {
      this.sendFrom(pair?.keyboard.value?.cursor);
      await practice.startDriving(alone);
    } else if ((pair?.keyboard.value?.people.length ?? 0) > 1)
      practice.send({ type: 'choseTurns', turns: alone });
  }
}
