// The child that holds a project's own Jest or Vitest, and runs it on request.
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { send, serve } from '../serve';
import { runJest } from './jest';
import type { OwnReply, OwnRequest } from './protocol';
import { Results } from './results';
import { runVitest } from './vitest';

export { Reporter } from './jest';

// In a thread of its own, the watchdog still runs while a test spins in `while (true)`.
new Worker(join(__dirname, '..', 'jest', 'watchdog.js'), { argv: process.argv.slice(2) });

serve(async (request: OwnRequest): Promise<{ reply: OwnReply; spent: boolean }> => {
  process.chdir(request.dir);
  const results = new Results(request.dir, send);
  try {
    const { needsRestart } = await (request.runner.name === 'jest' ? runJest : runVitest)(
      request,
      results,
    );
    return { reply: results.toReply(), spent: needsRestart };
  } catch (error) {
    // Its settings may be at fault, and it would not read them again.
    results.addError(error);
    return { reply: results.toReply(), spent: true };
  }
});
