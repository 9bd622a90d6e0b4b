import type { AskOptions, Child, ChildOutcome } from './child';

/** Queues requests for a child that stays alive between them, and replaces it when it must. */
export class WarmChild<Reply> {
  private current?: Child<Reply>;
  private spare?: Child<Reply>;
  private queue: Promise<unknown> = Promise.resolve();
  private closed = false;

  constructor(
    private readonly create: (isSpare: boolean) => Child<Reply>,
    private readonly keepsSpare: boolean,
  ) {}

  start(): Child<Reply> {
    if (this.closed) throw new Error('The runner is closed.');
    if (!this.current?.usable) {
      this.current = this.spare?.usable ? this.spare : this.create(false);
      this.spare = undefined;
    }
    return this.current;
  }

  ask(request: object, options: AskOptions): Promise<ChildOutcome<Reply>> {
    const answer = this.queue.then(async () => {
      options.signal?.throwIfAborted();
      const child = this.start();
      const outcome = await child.ask(request, options);
      if (this.keepsSpare && !this.closed) {
        this.spare ??= this.create(true);
      }
      return outcome;
    });
    this.queue = Promise.allSettled([answer]);
    return answer;
  }

  /** Ends the child, with all that it remembers, once it has answered. */
  replace(): void {
    this.queue = this.queue.then(() => this.current?.kill());
  }

  close(): void {
    this.closed = true;
    this.current?.kill();
    this.spare?.kill();
  }
}
