import { errorMessage } from '../../common/errors';
import { Child, type AskOptions, type ChildOutcome } from '../shared/child';
import type { Message } from '../shared/messages';
import { prepareWorker, type WorkerName } from './scripts';
import { shareOfACore } from './share';
import { WorkerError } from './worker-error';

/** A child that is a worker. Only ending it stops a loop. */
export class WorkerChild<Reply> extends Child<Reply> {
  protected readonly measureShare = shareOfACore;
  private readonly started: Promise<void>;
  private worker?: Worker;
  /** Why it failed by itself, which may be before anything is asked. */
  private fault?: string;

  constructor(name: WorkerName) {
    super();
    this.started = prepareWorker(name).then((create) => this.start(create));
    this.started.catch(() => this.kill());
  }

  override async ask(request: object, options: AskOptions): Promise<ChildOutcome<Reply>> {
    await this.started;
    return this.fault ? { kind: 'died', how: this.fault, stderr: '' } : super.ask(request, options);
  }

  kill(): void {
    this.usable = false;
    this.worker?.terminate();
  }

  protected post(request: object): void {
    this.worker!.postMessage(request);
  }

  private start(create: () => Worker): void {
    try {
      this.worker = create();
    } catch (error) {
      return this.die(errorMessage(error));
    }
    this.worker.onmessage = ({ data }: MessageEvent<Message<Reply>>) => {
      this.onMessage?.(data);
      if (data.type === 'crash') this.die(data.problem.message);
    };
    this.worker.onerror = (event) => {
      event.preventDefault();
      this.die(event.message || 'the browser refused it');
    };
  }

  private die(how: string): void {
    this.fault = how;
    this.kill();
    this.onDeath?.(how, '');
  }
}

export function failedToStart(tool: string, outcome: ChildOutcome<unknown>): WorkerError {
  return new WorkerError(
    `${tool} did not run (${outcome.kind === 'died' ? outcome.how : 'no answer'}).`,
    'Try again. If that fails too, use a newer browser, or download your work for a terminal.',
  );
}
