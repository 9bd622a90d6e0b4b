import type { AskOptions, ChildOutcome } from '../shared/child';
import { WarmChild } from '../shared/warm-child';
import { WorkerChild } from './worker-child';

/** Long enough for the page to have opened. */
const SECOND_STARTS_MS = 1500;

/** Two workers for Jest. They share a queue of runs, and each is the other's spare after a loop. */
export class WorkerPair<Reply> {
  private readonly workers = [0, 1].map(() => ({
    child: new WarmChild<Reply>(() => new WorkerChild('jest'), false),
    waiting: 0,
  }));
  /** The second starts a while after the first answer, so that it does not slow the opening. */
  private inUse = 1;

  start(): void {
    for (const { child } of this.workers.slice(0, this.inUse)) child.start();
  }

  async ask(request: object, options: AskOptions): Promise<ChildOutcome<Reply>> {
    const worker = this.workers
      .slice(0, this.inUse)
      .reduce((best, it) => (it.waiting < best.waiting ? it : best));
    const used = worker.child.start();
    worker.waiting++;
    try {
      const outcome = await worker.child.ask(request, options);
      this.start();
      if (this.inUse === 1) setTimeout(() => this.startBoth(), SECOND_STARTS_MS);
      return outcome;
    } finally {
      worker.waiting--;
      if (!used.usable && this.inUse === 2 && worker === this.workers[0]) this.workers.reverse();
    }
  }

  private startBoth(): void {
    this.inUse = 2;
    this.start();
  }
}
