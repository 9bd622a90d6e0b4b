// Node's timers, as the tests' types promise them.
import { cancel, type QueuedTask, now, schedule } from './event-loop';

type Callback = (...given: unknown[]) => void;

const LONGEST_MS = 2 ** 31 - 1;

/** Only the timers that were turned into numbers. */
const numbered = new Map<number, Timeout>();

/** What the timer that is running has given to `nextTick`. */
let ticks: (() => void)[] | undefined;

export class Timeout {
  readonly #job: QueuedTask;
  #id?: number;

  constructor(
    callback: Callback,
    given: unknown[],
    private readonly ms: number,
    repeats = false,
  ) {
    if (typeof callback !== 'function')
      throw new TypeError('The "callback" argument must be of type function.');
    const run = (): void => {
      if (repeats) this.refresh();
      runWithTicks(() => callback.apply(this, given));
    };
    this.#job = { run, due: now() + ms, isAwaited: true };
    schedule(this.#job);
  }

  ref(): this {
    this.#job.isAwaited = true;
    return this;
  }

  unref(): this {
    this.#job.isAwaited = false;
    return this;
  }

  hasRef(): boolean {
    return this.#job.isAwaited;
  }

  refresh(): this {
    this.close().#job.due = now() + this.ms;
    schedule(this.#job);
    return this;
  }

  close(): this {
    cancel(this.#job);
    return this;
  }

  [Symbol.toPrimitive](): number {
    this.#id ??= numbered.size + 1;
    numbered.set(this.#id, this);
    return this.#id;
  }
}

function runWithTicks(callback: () => void): void {
  ticks = [callback];
  try {
    for (const tick of ticks) tick();
  } finally {
    ticks = undefined;
  }
}

function clear(timer?: unknown): void {
  (timer instanceof Timeout ? timer : numbered.get(timer as number))?.close();
}

function toDelay(ms = 1): number {
  return ms >= 1 && ms <= LONGEST_MS ? Math.trunc(ms) : 1;
}

export const timers = {
  setTimeout: (callback: Callback, ms?: number, ...given: unknown[]) =>
    new Timeout(callback, given, toDelay(ms)),
  setInterval: (callback: Callback, ms?: number, ...given: unknown[]) =>
    new Timeout(callback, given, toDelay(ms), true),
  setImmediate: (callback: Callback, ...given: unknown[]) => new Timeout(callback, given, 0),
  clearTimeout: clear,
  clearInterval: clear,
  clearImmediate: clear,
};

/** Node runs this straight after a timer's callback. In a test, it waits until no promise has more to do. */
export function nextTick(callback: Callback, ...given: unknown[]): void {
  if (ticks) ticks.push(() => callback(...given));
  else new Timeout(callback, given, -LONGEST_MS);
}

export function forgetTimers(): void {
  numbered.clear();
}
