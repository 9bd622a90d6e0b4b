// Where the page keeps its seat. Where storage is refused, the seat lasts as long as the tab.
import * as v from 'valibot';
import { type Tie, tieSchema } from '../../../room/tie';

const unstored = new Map<string, string | null>();

export function readTie(name: string): Tie | undefined {
  try {
    const text = unstored.has(name) ? unstored.get(name) : localStorage.getItem(keyOf(name));
    return v.parse(tieSchema, JSON.parse(text ?? ''));
  } catch {
    // To join again mends a seat that is missing or damaged.
    return undefined;
  }
}

export function writeTie(name: string, tie?: Tie): void {
  const text = tie ? JSON.stringify(tie) : null;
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
