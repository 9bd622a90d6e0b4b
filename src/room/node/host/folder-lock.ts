// Keeps two hosts from writing one log.
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { KataError } from '../../../common/errors';
import { shortPath, unlessMissing } from '../../../node/disk';
import { findRival, type Ticket, withdraw } from '../../../node/tickets';
import { LOOPBACK } from './addresses';

/** Claims the folder until the process ends. Call what it returns once the port is known. */
export async function claimFolder(dir: string): Promise<(port: number) => void> {
  const mine = join(dir, `host-${process.pid}.lock`);
  writeFileSync(mine, '');
  process.on('exit', () => withdraw(mine));
  const rival = await findRival({ dir, names: /^host-(\d+)\.lock$/, isHeld }, mine);
  if (rival) {
    throw new KataError(
      `another kata host (process ${rival}) is using the room in ${shortPath(dir)}.`,
      'Stop that one, or give this one a folder of its own with --room DIR.',
    );
  }
  return (port) => writeFileSync(mine, String(port));
}

/** A host's ticket is empty while it starts. After that it names a port, which has to answer. */
async function isHeld({ file }: Ticket): Promise<boolean> {
  const port = unlessMissing(() => readFileSync(file, 'utf8'));
  if (port === undefined) return false;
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
