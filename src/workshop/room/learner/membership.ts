// Joining a room, and leaving it.
import * as v from 'valibot';
import { KataError } from '../../../core/errors';
import { limits, nameSchema, welcomeSchema } from '../protocol';
import type { Outbox } from './outbox';
import { post } from './post';
import { DamagedTieError, readTie, removeTie, type Tie, TIE_FORMAT, writeTie } from './tie';

const JOIN_MS = 5000;
const GOODBYE_MS = 1000;

export function parseAddress(typed: string): URL {
  const whole = typed.includes('://') ? typed.trim() : `http://${typed.trim()}`;
  const url = URL.canParse(whole) ? new URL(whole) : undefined;
  const code = /^\/join\/(\w+)\/?$/i.exec(url?.pathname ?? '')?.[1];
  if (url?.protocol === 'http:' && code) return new URL(`/join/${code.toLowerCase()}`, url.origin);
  throw new KataError(
    `"${typed}" is not a join address, which looks like http://HOST:PORT/join/CODE.`,
    'Ask the coach for it: `kata host` prints it.',
  );
}

export function parseName(typed: string | undefined): string {
  const name = v.safeParse(nameSchema, typed);
  if (name.success) return name.output;
  throw new KataError(
    `the coach needs a name to know you by, of 1 to ${limits.nameLength} characters.`,
    'Add one, such as --name "Pair 1".',
  );
}

/** Joining the same room again keeps the seat, and takes the new name and address. */
export async function joinRoom(outbox: Outbox, url: URL, name: string): Promise<Tie> {
  const { dir } = outbox.workspace;
  const old = readSoundTie(dir);
  const isSameRoom = old !== undefined && new URL(old.url).pathname === url.pathname;
  const joinedAt = Math.floor(Date.now() / 1000);
  const present = await outbox.present();
  const letter = { url, body: { name, present }, signal: AbortSignal.timeout(JOIN_MS) };
  const { secret } = await post(
    { ...letter, secret: isSameRoom ? old.secret : undefined },
    welcomeSchema,
  );

  const kept = old?.secret === secret ? old : { joinedAt, cursor: present.id };
  const tie = { ...kept, format: TIE_FORMAT, url: url.href, name, secret } as const;
  writeTie(dir, tie);
  if (old && !isSameRoom) await sayGoodbye(old);
  return tie;
}

/** Unties the workspace whether or not the host can be told. Returns the tie that it had. */
export async function leaveRoom(dir: string): Promise<Tie | undefined> {
  const tie = readSoundTie(dir);
  removeTie(dir);
  if (tie) await sayGoodbye(tie);
  return tie;
}

/** A host that misses this only goes on showing a silent learner. */
async function sayGoodbye({ url, secret }: Tie): Promise<void> {
  const letter = { url: new URL('/leave', url), secret, body: {} };
  await Promise.allSettled([
    post({ ...letter, signal: AbortSignal.timeout(GOODBYE_MS) }, v.unknown()),
  ]);
}

function readSoundTie(dir: string): Tie | undefined {
  try {
    return readTie(dir);
  } catch (error) {
    if (error instanceof DamagedTieError) return undefined;
    throw error;
  }
}
