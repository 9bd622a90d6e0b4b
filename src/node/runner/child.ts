import { type ChildProcess, fork } from 'node:child_process';
import { dirname, join } from 'node:path';
import type { Readable } from 'node:stream';
import { errorCode } from '../../core/errors';
import { limits } from '../../core/limits';
import { installDir } from '../install';
import { childEnvironment } from '../processes';
import { type Event, type Message, MESSAGE_PIPE, type Request } from './protocol';
import { TimeLimit } from './time-limit';

export type Outcome<Reply> =
  | { kind: 'done'; reply: Reply }
  | { kind: 'timeout' }
  | { kind: 'died'; how: string; stderr: string };

export interface AskOptions {
  seconds: number;
  signal?: AbortSignal;
  onEvent?(event: Event): void;
}

const WARM_UP_MS = 60_000;
/** How long a superseded run may go on. Most end by themselves, and the child stays warm. */
const GRACE_MS = 700;
const FIXED_VARIABLES = { NODE_ENV: 'test', NODE_OPTIONS: '', NODE_PATH: '', FORCE_COLOR: '0' };
const V8_OPTIONS = [
  `--max-old-space-size=${limits.heapMegabytes}`,
  // Room for short-lived objects spares a run most of its garbage collection.
  '--min-semi-space-size=16',
  // Node 20 would optimise Jest anew in each sandbox, which doubles the work. Hot loops still qualify.
  ...(process.versions.node.startsWith('20.') ? ['--interrupt-budget=1000000'] : []),
];
const hasProcessGroups = process.platform !== 'win32';

/** A process that answers one request at a time, and can be killed with all that it started. */
export class Child<Reply> {
  usable = true;
  private readonly process: ChildProcess;
  private readonly ended: Promise<unknown>;
  private stderr = '';
  private onMessage?: (message: Message<Reply>) => void;
  private onDeath?: (how: string) => void;

  constructor(script: string, scratchDir: string, isSpare = false) {
    const file = join(installDir, 'dist', script);
    this.process = fork(file, [scratchDir, String(process.pid), isSpare ? 'spare' : ''], {
      // Windows cannot delete a folder in which a process stands.
      cwd: dirname(scratchDir),
      env: { ...childEnvironment(), ...FIXED_VARIABLES },
      execArgv: V8_OPTIONS,
      stdio: ['ignore', 'ignore', 'pipe', 'ipc', 'pipe'],
      detached: hasProcessGroups,
    });
    this.ended = new Promise((resolve) => this.process.on('exit', resolve).on('error', resolve));
    this.process.stderr?.on('data', (text) => (this.stderr = (this.stderr + text).slice(-16_000)));
    onEachLine(this.process.stdio[MESSAGE_PIPE] as Readable, (line) =>
      this.onMessage?.(JSON.parse(line)),
    );
    this.process.on('error', (error) => this.onDeath?.(error.message));
    this.process.on('exit', () => this.kill());
    this.process.on('close', (code, signal) => this.onDeath?.(signal ?? `exit code ${code}`));
  }

  ask(request: Request, { seconds, signal, onEvent }: AskOptions): Promise<Outcome<Reply>> {
    return new Promise((resolve) => {
      const giveUp = (): void => end({ kind: 'timeout' }, true);
      let limit = new TimeLimit(WARM_UP_MS, giveUp);
      let grace: NodeJS.Timeout | undefined;
      const supersede = (): void => void (grace = setTimeout(giveUp, GRACE_MS));
      const end = (outcome: Outcome<Reply>, spent: boolean): void => {
        limit.cancel();
        clearTimeout(grace);
        signal?.removeEventListener('abort', supersede);
        this.onMessage = this.onDeath = undefined;
        if (!spent) return resolve(outcome);
        this.kill();
        void this.ended.then(() => resolve(outcome));
      };

      this.onDeath = (how) => end({ kind: 'died', how, stderr: this.stderr }, true);
      this.onMessage = (message) => {
        if (message.type === 'done')
          return end({ kind: 'done', reply: message.reply }, message.spent);
        if (message.type === 'waited') return limit.extend(message.ms);
        if (message.type !== 'warm') return onEvent?.(message);
        limit.cancel();
        limit = new TimeLimit(seconds * 1000, giveUp);
        if (signal?.aborted) supersede();
        else signal?.addEventListener('abort', supersede);
      };
      this.process.send(request);
    });
  }

  kill(): void {
    if (!this.usable) return;
    this.usable = false;
    if (!hasProcessGroups || !this.process.pid) return void this.process.kill('SIGKILL');
    try {
      process.kill(-this.process.pid, 'SIGKILL');
    } catch (error) {
      // Both mean that the group has already ended.
      if (errorCode(error) !== 'ESRCH' && errorCode(error) !== 'EPERM') throw error;
    }
  }
}

/** Unlike readline, this drops the half line that a killed child may leave. */
function onEachLine(stream: Readable, onLine: (line: string) => void): void {
  let unfinished = '';
  stream.setEncoding('utf8').on('data', (text: string) => {
    const lines = (unfinished + text).split('\n');
    unfinished = lines.pop()!;
    lines.forEach(onLine);
  });
}
