import type { Project } from '../runner/project';
import { TaskQueue } from '../coach/watch/task-queue';
import { watchProject } from '../runner/node/watch-project';
import { describeError } from '../ui/terminal/error';

interface Watched {
  dirs: string[];
  json?: boolean;
  poll?: boolean;
  read(): Project;
  test(project: Project, signal: AbortSignal): Promise<unknown>;
}

const CLEAR_SCREEN = '\x1b[2J\x1b[H';

/** Goes on until Ctrl-C. */
export function testOnEverySave({ dirs, json, poll, read, test }: Watched): Promise<never> {
  const complain = (error: unknown): void =>
    void process.stderr.write(`kata: ${describeError(error)}\n`);
  const latest = new TaskQueue(complain);
  const again = (): void =>
    latest.run(async (signal) => {
      signal.throwIfAborted();
      if (process.stdout.isTTY && !json) process.stdout.write(CLEAR_SCREEN);
      await test(read(), signal);
      if (!json) process.stderr.write('\nWatching for saves. Enter runs again, Ctrl-C quits.\n');
    });

  watchProject(dirs, read, { poll }, again);
  if (process.stdin.isTTY) process.stdin.on('data', again);
  again();
  return new Promise(() => {});
}
