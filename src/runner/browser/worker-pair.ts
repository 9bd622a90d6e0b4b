import type { AskOptions, ChildOutcome } from '../shared/child';
import { WarmChild } from '../shared/warm-child';
import { WorkerChild } from './worker-child';

/** Two workers for Jest. They share a queue of runs, and each is the other's spare after a loop. */
export class WorkerPair<Reply> {
  private readonly workers = [0, 1].map(() => ({
    child: new WarmChild<Reply>(() => new WorkerChild('jest'), false),
    waiting: 0,
  }));

  /** The second starts after the first answer, so that it does not slow the opening. */
  start(): void {
    this.workers[0]!.child.start();
  }

  async ask(request: object, options: AskOptions): Promise<ChildOutcome<Reply>> {
    const worker = this.workers.reduce((best, it) => (it.waiting < best.waiting ? it : best));
    const used = worker.child.start();
    worker.waiting++;
    try {
      const outcome = await worker.child.ask(request, options);
      for (const { child } of this.workers) child.start();
      return outcome;
    } finally {
      worker.waiting--;
      if (!used.usable && worker === this.workers[0]) this.workers.reverse();
    }
  }
}
