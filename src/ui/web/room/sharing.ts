// The life of a seat's pair link on this page, from the invitation to its end.
import { signal } from '@preact/signals';
import { carrySeat } from '../../../room/membership';
import type { RoomPort } from '../../../room/port';
import { TabLock } from '../../../workspace/browser/tab-lock';
import type { OpenKata } from '../open-kata';
import { isPaused } from '../storage-state';
import { makeLink } from './link';
import { Pair } from './pair';
import { readPairing, readSession, roomBase, SEAT, writePairing } from './stored';

const ALONE = { people: undefined, driver: 0 };

export class Sharing {
  /** Set while the seat has a pair link. */
  readonly pair = signal<Pair>();

  /** `port` gives that of the attempt in hand. */
  constructor(
    private readonly app: OpenKata,
    private readonly port: () => RoomPort,
  ) {}

  async invite(): Promise<Pair> {
    if (!readPairing()) await makeLink();
    await this.connect();
    return this.pair.value!;
  }

  /** Follows the link that is stored, unless it does so already. */
  async connect(): Promise<void> {
    const pairing = readPairing();
    if (!pairing || this.pair.value?.pairing.link === pairing.link) return;
    const before = this.pair.value;
    const pair = new Pair(this.app, pairing, {
      onGainedKeyboard: () => this.goOnSending(),
      onEnded: () => void this.app.safely(() => this.end()),
    });
    this.pair.value = pair;
    await before?.close();
    pauseOtherTabs();
    if (pair.handover === undefined) await this.app.practice.stopDriving();
    else pair.claimAttempt();
    pair.connect();
  }

  /** This person goes on alone, with their copy of the work. */
  async stop(): Promise<void> {
    const [pair, { practice }] = [this.pair.value, this.app];
    await pair?.close();
    writePairing();
    if (practice.isFollowing.value) {
      await this.goOnSending();
      await practice.startDriving(ALONE);
    } else if ((pair?.keyboard.value?.people.length ?? 0) > 1) {
      practice.send({ type: 'choseTurns', turns: ALONE });
    }
    this.pair.value = undefined;
  }

  private async end(): Promise<void> {
    const isGuest = readPairing()?.isGuest;
    if (isGuest) this.port().removeSession();
    await this.stop();
    this.app.practice.say(
      isGuest
        ? 'The pair link has been ended, so you are no longer in the room. You keep a copy of the work.'
        : 'The pair link has been ended. You have the keyboard.',
    );
  }

  /** A new driver goes on from the last entry that the room has, whoever sent it. */
  private async goOnSending(): Promise<void> {
    const [seat, sent] = [readSession(SEAT), this.pair.value?.keyboard.value?.lastSent ?? []];
    if (!seat) return;
    const cursor = this.app.practice.entries.value.findLast(({ id }) => sent.includes(id))?.id;
    if (!cursor) return carrySeat(this.port(), seat);
    const isUnannounced = cursor !== sent.at(-1) || undefined;
    this.port().writeSession({ ...seat, cursor, isUnannounced });
  }
}

/** The pages of two katas would each take the keyboard for their own. */
function pauseOtherTabs(): void {
  try {
    new TabLock(`pairing ${roomBase()}`, () => (isPaused.value = true)).hold();
  } catch {
    // Without storage, no other tab knows of the link.
  }
}
