import { isUnder } from '../../workspace/constraints';
import { keepTime } from './baby-steps';
import { checkWhenIdle } from './checks';
import { jobFor } from './jobs';
import type { JobContext, WatchTools } from './job';
import { TaskQueue } from './task-queue';
import { timeTurn } from './turn-timer';
import type { Report } from '../report';
import { nextState } from './next-state';
import { replacesFiles, type WatchEvent, type WatchState } from './state';

/** The watch's one loop: an event changes the state, the state is drawn, and a job sends more events. */
export class WatchLoop {
  /** How many commands have no answer yet. One may wait for the job before it, while nothing is `busy`. */
  commandsUnanswered = 0;
  private readonly onError = (error: unknown): void =>
    this.send({ type: 'told', notice: { type: 'error', error } });
  private readonly jobs = new TaskQueue(this.onError);
  private readonly timer = new TaskQueue(this.onError);
  private readonly turnTimer = new TaskQueue(this.onError);
  private isClosed = false;
  private movesWaiting = 0;

  constructor(
    private readonly tools: WatchTools,
    private readonly draw: (state: WatchState) => void,
    public state: WatchState = {},
  ) {
    this.setClocks(undefined);
  }

  readonly send = (event: WatchEvent): void => {
    if (this.isClosed) return;
    const before = this.state.report;
    const job = jobFor(event, this.tools);
    const isCommand = job !== undefined && event.type === 'asked';
    if (isCommand) this.commandsUnanswered++;
    this.state = nextState(this.state, event);
    this.draw(this.state);
    this.setClocks(before);

    if (!job) return;
    const isMove = replacesFiles(event);
    if (isMove) this.movesWaiting++;
    this.jobs.run(async (signal) => {
      const context = this.contextFor(signal);
      if (isMove) this.movesWaiting--;
      await job(context).finally(() => {
        if (isMove) this.noteMoved();
        if (isCommand) this.noteAnswered();
      });
      await checkWhenIdle(context);
    });
  };

  /** A move has its files in place. Typing is safe again unless another waits for its turn. */
  noteMoved(): void {
    if (this.movesWaiting === 0) this.send({ type: 'moved' });
  }

  /** Stops the clock and the job in hand. It resolves once a light that was shown is recorded. */
  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([this.jobs.stop(), this.timer.stop(), this.turnTimer.stop()]);
  }

  private setClocks(before: Report | undefined): void {
    const { report } = this.state;
    const isTimed = isUnder('baby-steps', report);
    if (isTimed !== isUnder('baby-steps', before))
      this.timer.run((signal) => (isTimed ? keepTime(this.contextFor(signal)) : undefined));
    const { driver, seconds } = report?.turn ?? {};
    if (seconds !== before?.turn?.seconds || (seconds && driver !== before?.turn?.driver))
      this.turnTimer.run((signal) => timeTurn(this.contextFor(signal), seconds));
  }

  private noteAnswered(): void {
    this.commandsUnanswered--;
    if (!this.isClosed) this.draw(this.state);
  }

  private contextFor(signal: AbortSignal): JobContext {
    return { ...this.tools, signal, state: () => this.state, send: this.send };
  }
}
