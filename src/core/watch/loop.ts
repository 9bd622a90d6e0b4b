import { jobFor, settle, type Tools } from './jobs';
import { Latest } from './latest';
import { nextState, type WatchEvent, type WatchState } from './state';

/** The watch's one loop: an event changes the state, the state is drawn, and a job sends more events. */
export class WatchLoop {
  state: WatchState = {};
  private readonly latest = new Latest((error) =>
    this.send({ type: 'told', notice: { type: 'error', error } }),
  );

  constructor(
    private readonly tools: Tools,
    private readonly draw: (state: WatchState) => void,
  ) {}

  readonly send = (event: WatchEvent): void => {
    this.state = nextState(this.state, event);
    this.draw(this.state);
    const job = jobFor(event, this.tools);
    if (!job) return;
    this.latest.run(async (signal) => {
      const context = { ...this.tools, signal, state: () => this.state, send: this.send };
      await job(context);
      await settle(context);
    });
  };
}
