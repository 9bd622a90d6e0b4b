import { mkdirSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { KataError } from '../../common/errors';
import { unlessMissing } from '../../node/disk';
import { removeFile } from '../../node/remove';
import { findRival, type Ticket, withdraw } from '../../node/tickets';

const PATIENCE_MS = 120_000;
/** A holder renews its ticket, so an old one is left over even if its process id is in use again. */
const STALE_MS = 30_000;

/** The tickets that this process is using. One that `git stash pop` brings back is not among them. */
const ownTickets = new Set<string>();

/** Runs `work` while no other command does. A killed command holds nobody up. */
export async function withLock<T>(dir: string, work: () => Promise<T> | T): Promise<T> {
  mkdirSync(dir, { recursive: true });
  const lock = { dir, names: /^(\d+)-/, isHeld };
  const ticket = join(dir, `${process.pid}-${crypto.randomUUID()}`);
  ownTickets.add(basename(ticket));
  const renewal = setInterval(
    () => unlessMissing(() => utimesSync(ticket, new Date(), new Date())),
    2000,
  );
  try {
    for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline;) {
      writeFileSync(ticket, '');
      if (!(await findRival(lock, ticket))) return await work();
      removeFile(ticket);
      await sleep(20 + Math.random() * 60);
    }
    throw new KataError(
      'another kata command is still using this workspace.',
      'Let it finish, or stop it, then try again.',
    );
  } finally {
    clearInterval(renewal);
    withdraw(ticket);
    ownTickets.delete(basename(ticket));
  }
}

function isHeld({ file, touchedAt }: Ticket): boolean {
  if (basename(file).startsWith(`${process.pid}-`)) return ownTickets.has(basename(file));
  return Date.now() - touchedAt < STALE_MS;
}
