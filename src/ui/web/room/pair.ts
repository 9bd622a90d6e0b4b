// This person's part in a shared seat. The host says who has the keyboard, and the page follows.
import { signal } from '@preact/signals';
import { toTree, type Tree } from '../../../common/tree';
import type { Keyboard } from '../../../room/sharing/protocol';
import { Replica } from '../../../room/sharing/replica';
import { hasAllFiles, unpack } from '../../../room/sharing/screen';
import type { Turns } from '../../../workspace/turns';
import type { App } from '../app';
import { takeInLateWork } from './late-work';
import { askLink, followLink } from './link';
import { ScreenSender } from './screen-sender';
import { noteDriven, showDriversWork } from './shared-attempts';
import { changePairing, type Pairing, readPairing } from './stored';

const LINK_ENDED = 401;

export interface PairListeners {
  /** `cursor` is the last entry that the room has been sent. */
  onGainedKeyboard(cursor?: string): Promise<void>;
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
  private lastSent: Tree[] = [];
  private work: Promise<unknown> = Promise.resolve();
  private disconnect?: () => void;

  constructor(
    private readonly app: App,
    readonly pairing: Pairing,
    private readonly listeners: PairListeners,
  ) {}

  /** It goes on from the turn that this person had, without waiting for the host. */
  get turn(): number | undefined {
    return readPairing()?.turn;
  }

  /** The newest entry that the partners have. Nobody may tell the room of a later one. */
  get sharedHead(): string | undefined {
    const head = this.sender?.unsent.acknowledged.state?.head;
    const { history, state } = this.app.practice.workspace;
    return history.entries(state.head).find(({ id }) => id === head)?.id;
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
        if (!this.arriving) this.inTurn(() => this.show());
      },
      keyboard: (keyboard) => this.hear(keyboard),
      late: ({ name, files }) =>
        this.inTurn(() => takeInLateWork(this.app, name, toTree(unpack(files)))),
      ended: () => this.listeners.onEnded(),
    });
  }

  /** Resolves once the page has dealt with all that it has heard. */
  async close(): Promise<void> {
    this.disconnect?.();
    await this.work;
    this.sender?.stop();
  }

  async take(): Promise<void> {
    await askLink(this.pairing, 'take', { turn: this.keyboard.value?.turn ?? 0 });
  }

  /** For the driver, at a handover and for each attempt that they turn to. */
  claimAttempt(): void {
    noteDriven(this.app);
    const turns = this.myTurn();
    if (turns.people) this.app.practice.send({ type: 'choseTurns', turns });
  }

  private hear(keyboard: Keyboard): void {
    const [before, isNewStream] = [this.keyboard.value, this.arriving !== undefined];
    [this.replica, this.arriving] = [this.arriving ?? this.replica, undefined];
    [this.keyboard.value, this.refusal.value] = [keyboard, undefined];
    this.inTurn(async () => {
      const isMine = keyboard.driver === this.pairing.person;
      if (!isMine || keyboard.turn !== this.turn) await this.stopDriving();
      if (!isMine) return this.show();
      if (this.turn === undefined) await this.startDriving(keyboard);
      else if (namesIn(before) !== namesIn(keyboard)) this.claimAttempt();
      if (!this.sender || isNewStream) this.startSending(keyboard.turn);
    });
  }

  private async stopDriving(): Promise<void> {
    if (this.sender) this.lastSent = [toTree(unpack(this.sender.unsent.acknowledged.files))];
    this.sender?.stop();
    this.sender = undefined;
    changePairing({ turn: undefined });
    await this.app.practice.stopDriving();
  }

  private async startDriving({ turn, cursor }: Keyboard): Promise<void> {
    await this.show();
    changePairing({ turn });
    noteDriven(this.app);
    await this.listeners.onGainedKeyboard(cursor);
    await this.app.practice.startDriving(this.myTurn());
    this.app.editors.takeOverCaret();
  }

  private startSending(turn: number): void {
    const { person } = this.pairing;
    this.sender ??= new ScreenSender(this.app, {
      person,
      turn,
      onSent: () => this.passIfDue(turn),
    });
    this.sender.startAgain([...this.replica.history.objects.keys()]);
  }

  private async show(): Promise<void> {
    const { kata, state } = this.replica.screen;
    if (this.turn !== undefined || !state || !hasAllFiles(this.replica.screen)) return;
    if (kata !== this.app.kata.name) return this.goToKata(kata!);
    await showDriversWork(this.app, this.replica, this.lastSent);
  }

  /** That page carries on, so this one must do nothing more. */
  private goToKata(name: string): Promise<never> {
    this.disconnect?.();
    location.assign(`../${name}/practise.html`);
    return new Promise(() => {});
  }

  /** Ping-pong, a timer or a button has moved the turn on in the workspace. */
  private async passIfDue(turn: number): Promise<void> {
    const { practice } = this.app;
    const [mine, { people, driver } = {}] = [
      this.myTurn(),
      practice.workspace.state.progress.turns,
    ];
    const isDue = mine.people && people?.join() === mine.people.join() && driver !== mine.driver;
    if (!isDue || practice.isBusy.value) return;
    // If the host is away, this is tried again once it is back.
    const answer = await askLink(this.pairing, 'pass', { turn }).catch(() => undefined);
    if (answer?.isPassed === false) this.claimAttempt();
  }

  /** Someone who is alone in the seat may take turns with others at their own machine. */
  private myTurn(): Turns {
    const people = this.keyboard.value?.people ?? [];
    const driver = people.findIndex(({ id }) => id === this.pairing.person);
    return people.length > 1 ? { people: people.map(({ name }) => name), driver } : {};
  }

  /** What the stream brings is dealt with in order, though some of it has to wait for the disk. */
  private inTurn(act: () => Promise<void>): void {
    this.work = this.work.then(() => this.app.safely(act));
  }
}

function namesIn(keyboard?: Keyboard): string | undefined {
  return keyboard?.people.map(({ name }) => name).join();
}
