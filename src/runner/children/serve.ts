import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Message, Request } from '../protocol';

const [, , scratchArgument = '', parentArgument, role] = process.argv;
export const scratchDir: string = scratchArgument;
export const isSpare: boolean = role === 'spare';

export function send(message: Message<unknown>): void {
  process.send?.(message);
}

/** Answers the runner's requests, one at a time, for as long as the runner lives. */
export function serve<Reply>(
  answer: (request: Request) => Promise<{ reply: Reply; spent: boolean }>,
): void {
  const workerData = { scratchDir, parent: Number(parentArgument) };
  new Worker(join(__dirname, 'watchdog.js'), { workerData });
  process.on('message', async (request: Request) =>
    send({ type: 'done', ...(await answer(request)) }),
  );
  // A message to a runner that has died fails, and the watchdog needs a moment to tidy up.
  process.on('error', () => setTimeout(() => process.exit(1), 2000));
}
