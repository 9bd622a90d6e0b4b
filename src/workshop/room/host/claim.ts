// Keeps two hosts from writing one log. Each lays a ticket, and goes ahead if it sees no other.
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { KataError } from '../../../core/errors';
import { listNames, shortPath, unlessMissing } from '../../../node/disk';
import { isAlive } from '../../../node/processes';
import { removeFile, tidyUp } from '../../../node/remove';
import { LOOPBACK } from './addresses';

/** Claims the folder until the process ends. Call what it returns once the port is known. */
export async function claimFolder(dir: string): Promise<(port: number) => void> {
  const mine = join(dir, `host-${process.pid}.lock`);
  writeFileSync(mine, '');
  process.on('exit', () => tidyUp(() => removeFile(mine)));
  for (const name of listNames(dir)) {
    const [ticket, pid] = [join(dir, name), Number(/^host-(\d+)\.lock$/.exec(name)?.[1])];
    if (!pid || ticket === mine) continue;
    if (await isHeld(ticket, pid)) {
      throw new KataError(
        `another kata host (process ${pid}) is using the room in ${shortPath(dir)}.`,
        'Stop that one, or give this one a folder of its own with --room DIR.',
      );
    }
    removeFile(ticket);
  }
  return (port) => writeFileSync(mine, String(port));
}

/** A killed host's process id may be in use again, so its port has to answer as well. */
async function isHeld(ticket: string, pid: number): Promise<boolean> {
  const port = unlessMissing(() => readFileSync(ticket, 'utf8'));
  if (port === undefined || !isAlive(pid)) return false;
  return port === '' || isListening(Number(port));
}

function isListening(port: number): Promise<boolean> {
  const socket = connect(port, LOOPBACK);
  return once(socket, 'connect')
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
}
