import { roomLimits } from '../../protocol';

/** Counts each sender's requests, and forgets them all after a second. */
export class RateLimit {
  private readonly counts = new Map<string, number>();
  private since = -Infinity;

  allows(sender: string, now: number = performance.now()): boolean {
    const isAllowed = !this.isSpent(sender, now);
    this.counts.set(sender, (this.counts.get(sender) ?? 0) + 1);
    return isAllowed;
  }

  /** Asks without counting. */
  isSpent(sender: string, now: number = performance.now()): boolean {
    if (now - this.since >= 1000) {
      this.counts.clear();
      this.since = now;
    }
    return (this.counts.get(sender) ?? 0) >= roomLimits.requestsPerSecond;
  }
}
