// Sends the driver's screen as it changes: at once, and then no faster than the host allows.
import { effect, signal } from '@preact/signals';
import { clock } from '../../../browser/clock';
import { errorMessage, KataError } from '../../../common/errors';
import { HostAwayError } from '../../../room/ask-host';
import { Refusal } from '../../../room/refusal';
import { answerSchema } from '../../../room/sharing/protocol';
import { UnsentChanges, type Work } from '../../../room/sharing/unsent-changes';
import type { OpenKata } from '../open-kata';
import { askRoom } from './port';
import { viewOf } from './view';

const [GAP_MS, RETRY_MS] = [60, 1000];
/** These pass by themselves: the stream tells of a handover or of the end of the link. */
const PASSING = [401, 409, 429];

/** For a seat that is shared. One that is only watched sends no history. */
export interface Driving {
  person: string;
  handover: number;
  /** Called whenever the host has all that there is. */
  onSent(): Promise<void>;
}

export class ScreenSender {
  readonly unsent = new UnsentChanges();
  /** Why the others do not get the screen, if the host is there. */
  readonly trouble = signal<string>();
  private readonly stopping = new AbortController();
  private readonly stopFollowing: () => void;
  private isSending = false;
  private objectsAtHost?: string[];

  constructor(
    private readonly app: OpenKata,
    private readonly driving?: Driving,
  ) {
    this.stopFollowing = effect(() => {
      // An effect follows the signals that it reads.
      void [app.practice.tree.value, app.practice.state.value, app.editors.caret.value];
      this.wake();
    });
  }

  /** After a new connection, for which the host has said what it holds. */
  startAgain(objectsAtHost: string[]): void {
    this.objectsAtHost = objectsAtHost;
    this.wake();
  }

  wake(): void {
    queueMicrotask(() => void this.sendAll());
  }

  stop(): void {
    this.stopFollowing();
    this.stopping.abort();
  }

  private async sendAll(): Promise<void> {
    if (this.isSending) return;
    this.isSending = true;
    const { signal } = this.stopping;
    while (!signal.aborted) {
      const pause = await this.sendNext().catch((error: unknown) => this.noteFailure(error));
      if (pause === undefined) break;
      await clock.sleep(pause, signal).catch(() => {});
    }
    this.isSending = false;
    if (!signal.aborted) await this.driving?.onSent();
  }

  /** Resolves with how long to pause, or with nothing when there was nothing to send. */
  private async sendNext(): Promise<number | undefined> {
    if (this.objectsAtHost) this.unsent.startAgain(this.objectsAtHost);
    this.objectsAtHost = undefined;
    const { workspace, isBusy } = this.app.practice;
    // A new entry gets its check a moment later. A driver who took over without that would run it again.
    if (this.driving && !workspace.state.last && isBusy.value) return undefined;
    const change = this.unsent.next(this.work());
    if (!change) return undefined;
    const { person, handover } = this.driving ?? {};
    await askRoom('screen', { person, handover, change }, answerSchema);
    this.unsent.acknowledge(change);
    this.trouble.value = undefined;
    return GAP_MS;
  }

  private work(): Work {
    const { kata, practice, editors } = this.app;
    const { files, state, history } = practice.workspace;
    const shared = this.driving && { state, objects: history.objects };
    return {
      kata: kata.name,
      files,
      cursor: editors.caret.value,
      view: viewOf(practice),
      ...shared,
    };
  }

  private noteFailure(error: unknown): number {
    this.unsent.sendScreenAgain();
    const isPassing =
      error instanceof HostAwayError ||
      (error instanceof Refusal && PASSING.includes(error.status));
    const next = error instanceof KataError ? error.next : '';
    this.trouble.value = isPassing
      ? undefined
      : `Your screen is not shared: ${errorMessage(error)} ${next}`;
    return RETRY_MS;
  }
}
