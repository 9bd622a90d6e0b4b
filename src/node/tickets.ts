// A lock made of files: each process lays a ticket, and goes ahead if it finds no rival's.
// Libraries such as proper-lockfile go by a lock's age alone. They make the next command wait
// after `kill -9`, and take the lock from a holder that is blocked for as long as that wait.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { listNames } from './disk';
import { isAlive } from './processes';
import { removeFile, tidyUp } from './remove';

export interface Ticket {
  file: string;
  /** Milliseconds since 1970. */
  touchedAt: number;
}

export interface Lock {
  dir: string;
  /** Matches a ticket's name. Its first group is the holder's process id. */
  names: RegExp;
  /** A live process is not proof enough, because a dead holder's id may be in use again. */
  isHeld(ticket: Ticket): Promise<boolean> | boolean;
}

/** The process id on a held ticket other than `mine`. Clears away the left-over ones that it meets. */
export async function findRival(lock: Lock, mine: string): Promise<number | undefined> {
  for (const name of listNames(lock.dir)) {
    const [file, pid] = [join(lock.dir, name), Number(lock.names.exec(name)?.[1])];
    if (!pid || file === mine) continue;
    const touchedAt = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
    // Its owner took it back, and may lay it again at any moment: it is not ours to remove.
    if (touchedAt === undefined) continue;
    if (isAlive(pid) && (await lock.isHeld({ file, touchedAt }))) return pid;
    withdraw(file);
  }
  return undefined;
}

export function withdraw(ticket: string): void {
  tidyUp(() => removeFile(ticket));
}
