// Where the page keeps its seat. Where storage is refused, the seat lasts as long as the tab.
import * as v from 'valibot';
import { type RoomSession, sessionSchema } from '../../../room/session';

const unstored = new Map<string, string | null>();

export function readSession(name: string): RoomSession | undefined {
  try {
    const text = unstored.has(name) ? unstored.get(name) : localStorage.getItem(keyOf(name));
    return text ? v.parse(sessionSchema, JSON.parse(text)) : undefined;
  } catch {
    // To join again mends a seat that is missing or damaged.
    return undefined;
  }
}

export function writeSession(name: string, session?: RoomSession): void {
  const text = session ? JSON.stringify(session) : null;
  try {
    if (text) localStorage.setItem(keyOf(name), text);
    else localStorage.removeItem(keyOf(name));
    unstored.delete(name);
  } catch {
    unstored.set(name, text);
  }
}

/** A host serves the page as book/KATA/practise.html. */
export function roomBase(): string {
  return new URL('../../', location.href).href;
}

function keyOf(name: string): string {
  return `tdd-kata:room:${roomBase()}:${name}`;
}
