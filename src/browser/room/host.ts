// How the teacher's page reaches the host.
import type { StreamEvents } from '../../core/room/stream';
import { sayTrouble } from './trouble';

type Listeners = { [Name in keyof StreamEvents]: (data: StreamEvents[Name]) => void };

export const address = rememberAddress();

/** Hands each of the host's events to its listener, and then calls `afterEach`. */
export function listen(listeners: Listeners, afterEach: () => void): void {
  const stream = new EventSource(`${address}/stream`);
  for (const [name, take] of Object.entries(listeners)) {
    stream.addEventListener(name, ({ data }) => {
      take(JSON.parse(data));
      afterEach();
    });
  }
  stream.addEventListener('error', () =>
    sayTrouble(
      stream.readyState === EventSource.CLOSED
        ? 'This is another room now. Open the address that kata host printed.'
        : 'The host is away. This page carries on when it is back.',
    ),
  );
}

export async function post(path: string, data: object | null): Promise<void> {
  await ask(path, { method: 'POST', body: JSON.stringify(data) });
}

/** The host's answer, or undefined once the page has said what went wrong. */
export async function ask(path: string, options?: RequestInit): Promise<string | undefined> {
  try {
    const response = await fetch(`${address}/${path}`, options);
    if (response.ok) return await response.text();
    const { reason, next } = await response.json();
    sayTrouble(`Refused: ${reason} ${next}`);
  } catch {
    sayTrouble('The host is away. Start it again, then try once more.');
  }
  return undefined;
}

/** Takes the secret out of the address bar, which a projector shows too. */
function rememberAddress(): string | null {
  const path = location.pathname.replace(/\/$/, '');
  if (path !== '/coach') sessionStorage.setItem('address', path);
  history.replaceState(null, '', '/coach');
  return sessionStorage.getItem('address');
}
