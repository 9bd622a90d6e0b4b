import type { Event, Message } from './messages';
import { TimeLimit } from './time-limit';

export type ChildOutcome<Reply> =
  | { kind: 'done'; reply: Reply }
  | { kind: 'timeout' }
  | { kind: 'died'; how: string; stderr: string };

export interface AskOptions {
  seconds: number;
  signal?: AbortSignal;
  onEvent?(event: Event): void;
}

const WARM_UP_MS = 60_000;
/** How long a superseded run may go on. Most end by themselves, and the child stays warm. */
const GRACE_MS = 700;

/** A process or a worker that answers one request at a time, and is killed when it passes a limit. */
export abstract class Child<Reply> {
  usable = true;
  protected onMessage?: (message: Message<Reply>) => void;
  protected onDeath?: (how: string, stderr: string) => void;
  /** Settles when a child that was killed has gone. */
  protected ended: Promise<unknown> = Promise.resolve();

  abstract kill(): void;
  protected abstract post(request: object): void;
  /** How much of a core it can get just now. */
  protected abstract measureShare(): number;

  ask(request: object, { seconds, signal, onEvent }: AskOptions): Promise<ChildOutcome<Reply>> {
    return new Promise((resolve) => {
      const giveUp = (): void => end({ kind: 'timeout' }, true);
      let limit = new TimeLimit(WARM_UP_MS, giveUp, this.measureShare);
      let grace: ReturnType<typeof setTimeout> | undefined;
      const supersede = (): void => void (grace = setTimeout(giveUp, GRACE_MS));
      const end = (outcome: ChildOutcome<Reply>, spent: boolean): void => {
        limit.cancel();
        clearTimeout(grace);
        signal?.removeEventListener('abort', supersede);
        this.onMessage = this.onDeath = undefined;
        if (!spent) return resolve(outcome);
        this.kill();
        void this.ended.then(() => resolve(outcome));
      };

      this.onDeath = (how, stderr) => end({ kind: 'died', how, stderr }, true);
      this.onMessage = (message) => {
        if (message.type === 'done')
          return end({ kind: 'done', reply: message.reply }, message.spent);
        if (message.type === 'waited') return limit.extend(message.ms);
        if (message.type !== 'warm') return onEvent?.(message);
        limit.cancel();
        limit = new TimeLimit(seconds * 1000, giveUp, this.measureShare);
        if (signal?.aborted) supersede();
        else signal?.addEventListener('abort', supersede);
      };
      this.post(request);
    });
  }
}
