import { randomUUID } from 'node:crypto';
import { mkdirSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { KataError } from '../../core/errors';
import { listNames, unlessMissing } from '../disk';
import { isAlive } from '../processes';
import { removeFile, tidyUp } from '../remove';

const PATIENCE_MS = 120_000;
/** A holder renews its ticket, so an old one is left over even if its process id is in use again. */
const STALE_MS = 30_000;

/**
 * Runs `work` while no other command does. Each command lays a ticket, and goes ahead if it sees no
 * other. A killed command's ticket names a process that is gone, so it holds nobody up.
 */
export async function withLock<T>(dir: string, work: () => Promise<T> | T): Promise<T> {
  mkdirSync(dir, { recursive: true });
  const mine = `${process.pid}-${randomUUID()}`;
  const ticket = join(dir, mine);
  const renewal = setInterval(
    () => unlessMissing(() => utimesSync(ticket, new Date(), new Date())),
    2000,
  );
  try {
    for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline;) {
      writeFileSync(ticket, '');
      if (!listNames(dir).some((name) => name !== mine && isHeld(dir, name))) return await work();
      removeFile(ticket);
      await sleep(20 + Math.random() * 60);
    }
    throw new KataError(
      'another kata command is still using this workspace.',
      'Let it finish, or stop it, then try again.',
    );
  } finally {
    clearInterval(renewal);
    tidyUp(() => removeFile(ticket));
  }
}

function isHeld(dir: string, name: string): boolean {
  const renewed = statSync(join(dir, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (Date.now() - renewed < STALE_MS && isAlive(parseInt(name))) return true;
  tidyUp(() => removeFile(join(dir, name)));
  return false;
}
