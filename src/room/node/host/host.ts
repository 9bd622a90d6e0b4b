import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { errorCode, KataError } from '../../../common/errors';
import { isBuiltIn } from '../../../kata/node/catalogue';
import { type Addresses, addressesOf, listNetworks, LOOPBACK } from './addresses';
import { claimFolder } from './folder-lock';
import { Room } from './room';
import { listenerFor, type RoomOptions } from './routes';

export interface HostOptions extends RoomOptions {
  lan?: boolean;
  /** With 0, or with none, a room keeps the port that it had. A new room takes 0 as any port. */
  port?: number;
}

const DEFAULT_PORT = 7357;
/** A whole room may open the page at once, with several connections each. */
const BACKLOG = 4096;

/** Opens a room, new or old, and serves it until the process ends. */
export async function host({ lan, port, ...options }: HostOptions): Promise<Addresses> {
  const { dir } = options;
  // The log holds secrets and other people's code, so it must not be committed by accident.
  if (mkdirSync(dir, { recursive: true })) writeFileSync(join(dir, '.gitignore'), '*\n');
  const announce = await claimFolder(dir);
  const room = await Room.open(join(dir, 'room.jsonl'));

  const server = createServer({ requestTimeout: 30_000 });
  await listen(server, port || room.keys.port || (port ?? DEFAULT_PORT), lan);
  const saved = room.start(
    (server.address() as AddressInfo).port,
    options.katas.map(({ name }) => name),
    options.katas.find((kata) => !isBuiltIn(kata))?.dir,
  );
  announce(room.keys.port);

  const addresses = addressesOf(room.keys, lan ? listNetworks() : [], options.publicUrl);
  // Nothing is awaited between listening and here, or an early request would go unanswered.
  server.on('request', listenerFor(room, addresses.join, options));
  await saved;
  return addresses;
}

async function listen(server: Server, port: number, lan = false): Promise<void> {
  try {
    await once(server.listen(port, lan ? '0.0.0.0' : LOOPBACK, BACKLOG), 'listening');
  } catch (error) {
    const cause = { EADDRINUSE: 'is in use by another program', EACCES: 'is not open to you' }[
      errorCode(error) ?? ''
    ];
    if (!cause) throw error;
    throw new KataError(
      `port ${port} ${cause}.`,
      'Choose another with --port NUMBER. Learners who had joined will need the new address.',
    );
  }
}
