// What the page keeps of its room. Where storage is refused, it lasts as long as the tab.
import * as v from 'valibot';
import { type RoomSession, sessionSchema } from '../../../room/session';

/** Each attempt has a session, for how far it has been sent. This one is the seat that they all share. */
export const SEAT = 'seat';
const PAIRING = 'pairing';

const pairingSchema = v.object({
  link: v.string(),
  /** Who this browser is to the others. */
  person: v.string(),
  /** Set for someone who came by the link, and has no seat without it. */
  isGuest: v.boolean(),
  /** Set while this person has the keyboard. */
  handover: v.optional(v.number()),
  /** An attempt whose files the driver has yet to save. */
  late: v.optional(v.object({ kata: v.string(), number: v.number() })),
  /** The attempt that holds each shared history, by its kata and its first entry. */
  attempts: v.record(v.string(), v.object({ number: v.number(), wasDriven: v.boolean() })),
});

export type Pairing = v.InferOutput<typeof pairingSchema>;

const unstored = new Map<string, string | null>();

export function readSession(name: string): RoomSession | undefined {
  return read(name, sessionSchema);
}

export function writeSession(name: string, session?: RoomSession): void {
  write(name, session);
}

export function readPairing(): Pairing | undefined {
  return read(PAIRING, pairingSchema);
}

export function writePairing(pairing?: Pairing): void {
  write(PAIRING, pairing);
}

export function changePairing(changes: Partial<Pairing>): void {
  const pairing = readPairing();
  if (pairing) writePairing({ ...pairing, ...changes });
}

/** A host serves the page as book/KATA/practise.html. */
export function roomBase(): string {
  return new URL('../../', location.href).href;
}

function read<T>(name: string, schema: v.GenericSchema<unknown, T>): T | undefined {
  try {
    const text = unstored.has(name) ? unstored.get(name) : localStorage.getItem(keyOf(name));
    return text ? v.parse(schema, JSON.parse(text)) : undefined;
  } catch {
    // To join again mends a seat that is missing or damaged.
    return undefined;
  }
}

function write(name: string, data?: object): void {
  const text = data ? JSON.stringify(data) : null;
  try {
    if (text) localStorage.setItem(keyOf(name), text);
    else localStorage.removeItem(keyOf(name));
    unstored.delete(name);
  } catch {
    unstored.set(name, text);
  }
}

function keyOf(name: string): string {
  return `tdd-kata:room:${roomBase()}:${name}`;
}
