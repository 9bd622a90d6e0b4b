// Joining a room, taking the seat to another workspace, and leaving.
import { askHost } from './ask-host';
import { presentEvent } from './outbox';
import type { RoomPort } from './port';
import { welcomeSchema } from './protocol';
import {
  addressIn,
  DamagedSessionError,
  isSameRoom,
  type RoomSession,
  SESSION_FORMAT,
} from './session';

const JOIN_MS = 10_000;
const GOODBYE_MS = 1000;

/**
 * Joining the same room again keeps the seat, and takes the new name and address.
 * Returns the name that the teacher sees, and the seat's number. With no name, the host chooses one.
 */
export async function joinRoom(
  port: RoomPort,
  url: string,
  name?: string,
): Promise<{ name: string; seat?: number }> {
  const old = readSessionIfWhole(port);
  const seat = old && isSameRoom(old.url, url) ? old : undefined;
  const present = await presentEvent(port);
  // Saying again what was said before must not undo the teacher's renaming.
  const body = { name, present, keepsName: name === seat?.name };
  const request = { url, secret: seat?.secret, body, ms: JOIN_MS };
  const welcome = await askHost(port.post, request, welcomeSchema);

  const { secret, name: seen = name ?? '' } = welcome;
  const kept = old?.secret === secret ? old : { joinedAt: nowInSeconds(), cursor: present.id };
  port.writeSession({ ...kept, format: SESSION_FORMAT, url, name: name ?? seen, secret });
  if (old && !seat) await sayGoodbye(port, old);
  return { name: seen, seat: welcome.seat };
}

/** Seats this workspace where another one of the same pair sits. It needs no host. */
export async function carrySeat(port: RoomPort, from: RoomSession): Promise<void> {
  const { id } = await port.present();
  port.writeSession({ ...from, joinedAt: nowInSeconds(), cursor: id, isUnannounced: true });
}

/** Leaves whether or not the host can be told. Returns the session that has ended. */
export async function leaveRoom(port: RoomPort): Promise<RoomSession | undefined> {
  const session = readSessionIfWhole(port);
  port.removeSession();
  if (session) await sayGoodbye(port, session);
  return session;
}

export function readSessionIfWhole(port: Pick<RoomPort, 'readSession'>): RoomSession | undefined {
  try {
    return port.readSession();
  } catch (error) {
    if (error instanceof DamagedSessionError) return undefined;
    throw error;
  }
}

/** A host that misses this only goes on showing a silent learner. */
async function sayGoodbye({ post }: RoomPort, { url, secret }: RoomSession): Promise<void> {
  await Promise.allSettled([
    post({ url: addressIn(url, 'leave'), secret, body: {}, ms: GOODBYE_MS }),
  ]);
}

function nowInSeconds(): number {
  return Math.floor(Date.now() / 1000);
}
