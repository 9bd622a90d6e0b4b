// Joining a room, taking the seat to another workspace, and leaving.
import { askHost } from './ask-host';
import { presentEvent } from './outbox';
import type { RoomPort } from './port';
import { welcomeSchema } from './protocol';
import { addressIn, DamagedTieError, isSameRoom, type Tie, TIE_FORMAT } from './tie';

const JOIN_MS = 10_000;
const GOODBYE_MS = 1000;

/**
 * Joining the same room again keeps the seat, and takes the new name and address.
 * Returns the name that the teacher sees. With none given, the host chooses one.
 */
export async function joinRoom(port: RoomPort, url: string, name?: string): Promise<string> {
  const old = readSoundTie(port);
  const seat = old && isSameRoom(old.url, url) ? old : undefined;
  const present = await presentEvent(port);
  // Saying again what was said before must not undo the teacher's renaming.
  const body = { name, present, keepsName: name === seat?.name };
  const letter = { url, secret: seat?.secret, body, ms: JOIN_MS };
  const welcome = await askHost(port.post, letter, welcomeSchema);

  const { secret, name: seen = name ?? '' } = welcome;
  const kept = old?.secret === secret ? old : { joinedAt: nowInSeconds(), cursor: present.id };
  port.writeTie({ ...kept, format: TIE_FORMAT, url, name: name ?? seen, secret });
  if (old && !seat) await sayGoodbye(port, old);
  return seen;
}

/** Seats this workspace where another one of the same pair sits. It needs no host. */
export async function carrySeat(port: RoomPort, from: Tie): Promise<void> {
  const { entry } = await port.present();
  port.writeTie({ ...from, joinedAt: nowInSeconds(), cursor: entry.id, isUnannounced: true });
}

/** Unties the workspace whether or not the host can be told. Returns the tie that it had. */
export async function leaveRoom(port: RoomPort): Promise<Tie | undefined> {
  const tie = readSoundTie(port);
  port.removeTie();
  if (tie) await sayGoodbye(port, tie);
  return tie;
}

export function readSoundTie(port: Pick<RoomPort, 'readTie'>): Tie | undefined {
  try {
    return port.readTie();
  } catch (error) {
    if (error instanceof DamagedTieError) return undefined;
    throw error;
  }
}

/** A host that misses this only goes on showing a silent learner. */
async function sayGoodbye({ post }: RoomPort, { url, secret }: Tie): Promise<void> {
  await Promise.allSettled([
    post({ url: addressIn(url, 'leave'), secret, body: {}, ms: GOODBYE_MS }),
  ]);
}

function nowInSeconds(): number {
  return Math.floor(Date.now() / 1000);
}
