// A limit that counts the time which a run could have used, so that a busy machine is no loop.
import { availableParallelism } from 'node:os';

const TICK_MS = 500;
const PROBE_MS = 40;
/** However busy the machine is, a loop must end. */
const LEAST_SHARE = 1 / 25;

export class TimeLimit {
  private timer?: NodeJS.Timeout;

  constructor(
    private leftMs: number,
    private readonly onEnd: () => void,
    private readonly measureShare: () => number = shareOfACore,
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

/** How much of a core a process gets just now, found by spinning for a moment. */
function shareOfACore(): number {
  const [start, before] = [performance.now(), process.cpuUsage()];
  while (performance.now() - start < PROBE_MS);
  const { user, system } = process.cpuUsage(before);
  const share = (user + system) / 1000 / (performance.now() - start);
  // With one core, the run itself is what competes.
  return Math.min(availableParallelism() === 1 ? 2 * share : share, 1);
}
