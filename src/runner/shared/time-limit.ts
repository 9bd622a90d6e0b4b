// A limit that counts the time which a run could have used, so that a busy machine is no loop.

const TICK_MS = 500;
/** How long a measurement of the share spins. */
export const PROBE_MS = 40;
/** However busy the machine is, a loop must end. */
const LEAST_SHARE = 1 / 25;

export class TimeLimit {
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private leftMs: number,
    private readonly onEnd: () => void,
    private readonly measureShare: () => number,
  ) {
    this.tick();
  }

  extend(ms: number): void {
    this.leftMs += ms;
  }

  cancel(): void {
    clearTimeout(this.timer);
  }

  /** Counting ticks, and not reading a clock, also leaves out the time that a laptop sleeps. */
  private tick(): void {
    const ms = Math.min(this.leftMs, TICK_MS);
    this.timer = setTimeout(() => {
      this.leftMs -= (ms + PROBE_MS) * Math.max(this.measureShare(), LEAST_SHARE);
      if (this.leftMs > 0) this.tick();
      else this.onEnd();
    }, ms);
  }
}
