// This person's part in a shared seat. The host says who has the keyboard, and the page follows.
import { signal } from '@preact/signals';
import { KataError } from '../../../common/errors';
import { HostAwayError } from '../../../room/ask-host';
import { toTree } from '../../../common/tree';
import type { Keyboard } from '../../../room/sharing/protocol';
import { Replica } from '../../../room/sharing/replica';
import { isWhole, unpack } from '../../../room/sharing/screen';
import type { Turns } from '../../../workspace/turns';
import type { OpenKata } from '../open-kata';
import { takeInLateWork } from './late-work';
import { addressOf, askLink, followLink } from './link';
import { ScreenSender } from './screen-sender';
import { forgetWhatWasSent, noteDriven, showDriversWork } from './shared-attempts';
import { changePairing, type Pairing, readPairing } from './stored';

const LINK_ENDED = 401;
const RETRY_MS = 1000;

export interface PairListeners {
  onGainedKeyboard(): Promise<void>;
  onEnded(): void;
}

export class Pair {
  /** Undefined until the host has answered. */
  readonly keyboard = signal<Keyboard>();
  readonly refusal = signal<string>();
  /** Set while this person drives. */
  sender?: ScreenSender;
  private replica = new Replica();
  /** A new stream fills this one, which takes over once it is whole. */
  private arriving?: Replica;
  private queue: Promise<unknown> = Promise.resolve();
  private disconnect?: () => void;
  private isLeavingPage = false;

  constructor(
    private readonly app: OpenKata,
    readonly pairing: Pairing,
    private readonly listeners: PairListeners,
  ) {}

  /** The handover by which this person drives. After a reload they go on without waiting for the host. */
  get handover(): number | undefined {
    return readPairing()?.handover;
  }

  /** The newest entry that the partners have. Nobody may tell the room of a later one. */
  get sharedHead(): string | undefined {
    const head = this.sender?.unsent.acknowledged.state?.head;
    return this.app.practice.entries.value.find(({ id }) => id === head)?.id;
  }

  connect(): void {
    this.disconnect = followLink(this.pairing, {
      onConnect: () => (this.arriving = new Replica()),
      onRefused: ({ status, message, next }) => {
        if (status === LINK_ENDED) this.listeners.onEnded();
        else this.refusal.value = `Sorry, ${message} ${next}`;
      },
      change: (change) => {
        (this.arriving ?? this.replica).apply(change);
        if (!this.arriving) this.enqueue(() => this.show());
      },
      keyboard: (keyboard) => this.hear(keyboard),
      late: ({ name, files }) =>
        this.enqueue(() => takeInLateWork(this.app, name, toTree(unpack(files)))),
      ended: () => this.listeners.onEnded(),
    });
  }

  /** Resolves once the page has dealt with all that it has heard. */
  async close(): Promise<void> {
    this.disconnect?.();
    await this.queue;
    this.stopSending();
  }

  async take(): Promise<void> {
    const handover = this.keyboard.value?.handover ?? 0;
    await askLink(this.pairing, 'take', { handover }).catch((error: unknown) => {
      if (!(error instanceof HostAwayError)) throw error;
      throw new KataError(
        'the keyboard cannot move while the host is away.',
        'Try again when it is back.',
      );
    });
  }

  /** For the driver: makes it their turn in the attempt in hand. */
  claimAttempt(): void {
    noteDriven(this.app);
    const turns = this.myTurn();
    if (turns.people) this.app.practice.send({ type: 'choseTurns', turns });
  }

  private hear(keyboard: Keyboard): void {
    const isNewStream = this.arriving !== undefined;
    this.replica = this.arriving ?? this.replica;
    this.arriving = undefined;
    this.keyboard.value = keyboard;
    this.refusal.value = undefined;
    this.enqueue(async () => {
      const isMine = keyboard.driver === this.pairing.person;
      if (!isMine || keyboard.handover !== this.handover) await this.stopDriving();
      await this.show();
      if (!isMine || this.isLeavingPage) return;
      if (this.handover === undefined) await this.startDriving(keyboard.handover);
      else if (!this.hasTurnsOfSeat()) this.claimAttempt();
      if (!this.sender || isNewStream) this.startSending(keyboard.handover);
    });
  }

  private async stopDriving(): Promise<void> {
    this.stopSending();
    if (this.handover !== undefined) forgetWhatWasSent(this.app);
    changePairing({ handover: undefined });
    await this.app.practice.stopDriving();
  }

  private async startDriving(handover: number): Promise<void> {
    changePairing({ handover });
    noteDriven(this.app);
    await this.listeners.onGainedKeyboard();
    await this.app.practice.startDriving(this.myTurn());
    this.app.editors.takeOverCaret();
    // The last driver had asked for a light, which never came.
    const light = this.replica.screen.view?.light;
    if (light === 'running' || light === 'predict') this.app.practice.ask('run');
  }

  private startSending(handover: number): void {
    const { person } = this.pairing;
    const onSent = (): Promise<void> => this.passIfDue(handover);
    this.sender ??= new ScreenSender(this.app, { person, handover, onSent });
    this.sender.startAgain([...this.replica.history.objects.keys()]);
  }

  private stopSending(): void {
    this.sender?.stop();
    this.sender = undefined;
  }

  private async show(): Promise<void> {
    const { screen } = this.replica;
    if (this.handover !== undefined || !isWhole(screen)) return;
    if (screen.kata === this.app.kata.name) return showDriversWork(this.app, this.replica);
    this.isLeavingPage = true;
    location.assign(addressOf(this.pairing.link, screen.kata!));
  }

  /** Ping-pong, a timer or a button has moved the turn on in the workspace. */
  private async passIfDue(handover: number): Promise<void> {
    const { practice } = this.app;
    const isDue =
      this.hasTurnsOfSeat() &&
      practice.workspace.state.progress.turns?.driver !== this.myTurn().driver;
    if (!isDue || !this.sender || handover !== this.handover || practice.isBusy.value) return;
    const answer = await askLink(this.pairing, 'pass', { handover }).catch(() => undefined);
    if (!answer) return void setTimeout(() => this.sender?.wake(), RETRY_MS);
    if (answer.isPassed) return;
    this.claimAttempt();
    practice.say('Nobody else is here just now, so you keep the keyboard.');
  }

  /** Whether the people who take turns in the workspace are those in the seat. */
  private hasTurnsOfSeat(): boolean {
    const { people } = this.app.practice.workspace.state.progress.turns ?? {};
    return people !== undefined && people.join() === this.myTurn().people?.join();
  }

  /** Someone who is alone in the seat may take turns with others at their own machine. */
  private myTurn(): Turns {
    const people = this.keyboard.value?.people ?? [];
    const driver = people.findIndex(({ id }) => id === this.pairing.person);
    return people.length > 1 ? { people: people.map(({ name }) => name), driver } : {};
  }

  /** What the stream brings is dealt with in order, though some of it has to wait for the disk. */
  private enqueue(act: () => Promise<void>): void {
    this.queue = this.queue.then(() => (this.isLeavingPage ? undefined : this.app.safely(act)));
  }
}
