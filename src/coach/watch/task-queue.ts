/** Runs tasks one at a time. A new task aborts the signal of those before it, and then takes its turn. */
export class TaskQueue {
  private controller = new AbortController();
  private queue: Promise<void> = Promise.resolve();

  constructor(private readonly onError: (error: unknown) => void) {}

  run(task: (signal: AbortSignal) => Promise<void> | void): void {
    this.controller.abort();
    const { signal } = (this.controller = new AbortController());
    this.queue = this.queue
      .then(() => task(signal))
      .catch((error: unknown) => {
        if (error !== signal.reason) this.onError(error);
      });
  }

  /** Aborts all, and resolves once they have ended. */
  stop(): Promise<void> {
    this.controller.abort();
    return this.queue;
  }
}
