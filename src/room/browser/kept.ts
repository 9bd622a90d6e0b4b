// What the teacher's pages keep over a reload, and share between tabs.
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

/** Calls `take` with what is kept, now and whenever another tab changes it. */
export function onKeptChange(name: Name, take: (value: string) => void): void {
  const takeKept = (): void => {
    const value = kept(name);
    if (value !== null) take(value);
  };
  takeKept();
  addEventListener('storage', ({ key }) => key === keyOf(name) && takeKept());
}

function keyOf(name: Name): string {
  return `room ${roomTop.pathname} ${name}`;
}
