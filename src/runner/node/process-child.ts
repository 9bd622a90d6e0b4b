import { type ChildProcess, fork } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import type { Readable } from 'node:stream';
import { errorCode } from '../../common/errors';
import { limits } from '../limits';
import { Child } from '../shared/child';
import { PROBE_MS } from '../shared/time-limit';
import { installDir } from '../../node/install';
import { childEnvironment } from '../../node/processes';
import { MESSAGE_PIPE } from './protocol';

const FIXED_VARIABLES = { NODE_ENV: 'test', NODE_OPTIONS: '', NODE_PATH: '', FORCE_COLOR: '0' };
const V8_OPTIONS = [
  `--max-old-space-size=${limits.heapMegabytes}`,
  // Room for short-lived objects spares a run most of its garbage collection.
  '--min-semi-space-size=16',
  // Node 20 would optimise Jest anew in each sandbox, which doubles the work. Hot loops still qualify.
  ...(process.versions.node.startsWith('20.') ? ['--interrupt-budget=1000000'] : []),
];
const hasProcessGroups = process.platform !== 'win32';

/** A project's own runner gets the variables and the flags of its test script, and no limit on memory. */
interface ChildOptions {
  role?: 'spare' | 'own';
  variables?: NodeJS.ProcessEnv;
  nodeFlags?: string[];
}

/** A child that is a process, and can be killed with all that it started. */
export class ProcessChild<Reply> extends Child<Reply> {
  protected readonly measureShare = shareOfACore;
  private readonly process: ChildProcess;
  private stderr = '';

  constructor(
    script: string,
    scratchDir: string,
    { role, variables, nodeFlags }: ChildOptions = {},
  ) {
    super();
    const file = join(installDir, 'dist', script);
    this.process = fork(file, [scratchDir, String(process.pid), role ?? ''], {
      // Windows cannot delete a folder in which a process stands.
      cwd: dirname(scratchDir),
      env: {
        ...childEnvironment(),
        ...(role === 'own' ? { NODE_ENV: 'test', ...variables } : FIXED_VARIABLES),
      },
      execArgv: nodeFlags ?? V8_OPTIONS,
      stdio: ['ignore', 'ignore', 'pipe', 'ipc', 'pipe'],
      detached: hasProcessGroups,
    });
    this.ended = new Promise((resolve) => this.process.on('exit', resolve).on('error', resolve));
    this.process.stderr?.on('data', (text) => (this.stderr = (this.stderr + text).slice(-16_000)));
    onEachLine(this.process.stdio[MESSAGE_PIPE] as Readable, (line) =>
      this.onMessage?.(JSON.parse(line)),
    );
    this.process.on('error', (error) => this.onDeath?.(error.message, this.stderr));
    this.process.on('exit', () => this.kill());
    this.process.on('close', (code, signal) =>
      this.onDeath?.(signal ?? `exit code ${code}`, this.stderr),
    );
  }

  protected post(request: object): void {
    this.process.send(request);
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

/** How much of a core a process gets just now, found by spinning for a moment. */
function shareOfACore(): number {
  const [start, before] = [performance.now(), process.cpuUsage()];
  while (performance.now() - start < PROBE_MS);
  const { user, system } = process.cpuUsage(before);
  const share = (user + system) / 1000 / (performance.now() - start);
  // With one core, the run itself is what competes.
  return Math.min(availableParallelism() === 1 ? 2 * share : share, 1);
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
