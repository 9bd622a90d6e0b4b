// What the teacher's pages keep over a reload, and share between tabs.
import { type Signal, signal } from '@preact/signals';
import { roomTop } from './top';

type Name = 'secret' | 'hide-names' | 'step' | 'minutes';

/** For a browser that is set to store nothing. */
const forNow = new Map<Name, string>();

export function keep(name: Name, value: string): void {
  try {
    localStorage.setItem(keyOf(name), value);
  } catch {
    forNow.set(name, value);
  }
}

export function kept(name: Name): string | null {
  try {
    return forNow.get(name) ?? localStorage.getItem(keyOf(name));
  } catch {
    return null;
  }
}

/** A signal that starts as what is kept, and follows the changes that other tabs make. */
export function keptSignal(name: Name, initial: string): Signal<string> {
  const value = signal(kept(name) ?? initial);
  addEventListener('storage', ({ key }) => {
    if (key === keyOf(name)) value.value = kept(name) ?? value.value;
  });
  return value;
}

function keyOf(name: Name): string {
  return `room ${roomTop.pathname} ${name}`;
}
