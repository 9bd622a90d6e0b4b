// How the teacher's pages reach the host.
import type { StreamEvents } from '../stream';
import { keep, kept } from './kept';
import { roomTop } from './top';
import { sayTrouble } from './trouble';

type Listeners = { [Name in keyof StreamEvents]: (data: StreamEvents[Name]) => void };

const RETRY_MS = 1000;
const REFUSED = 403;

/** Takes the secret out of the address bar, which a projector shows too. Says if there is one. */
export function hideSecret(): boolean {
  const given = /^coach\/([^/]+)/.exec(location.pathname.slice(roomTop.pathname.length))?.[1];
  if (given) {
    keep('secret', given);
    history.replaceState(null, '', new URL('coach', roomTop));
  }
  if (kept('secret')) return true;
  sayTrouble("Open the teacher's address that the host printed, in this browser.");
  return false;
}

/** Hands each of the host's events to its listener, and then calls `afterEach`. */
export function listen(listeners: Listeners, afterEach: () => void): void {
  const stream = new EventSource(addressOf('stream'));
  for (const [name, take] of Object.entries(listeners)) {
    stream.addEventListener(name, ({ data }) => {
      take(JSON.parse(data));
      afterEach();
    });
  }
  stream.addEventListener('open', () => sayTrouble(''));
  // A browser would give up for good on the error that a proxy answers while the host is away.
  stream.addEventListener('error', async () => {
    stream.close();
    const response = await fetch(addressOf('')).catch(() => undefined);
    sayTrouble(
      response?.status === REFUSED
        ? "This is another room now. Open the teacher's address that the host printed."
        : 'The host is away. This page carries on when it is back.',
    );
    setTimeout(() => listen(listeners, afterEach), RETRY_MS);
  });
}

/** Resolves with whether the host did it. */
export async function postToHost(
  path: string,
  data: object | null,
  say = sayTrouble,
): Promise<boolean> {
  const isDone =
    (await ask(path, say, { method: 'POST', body: JSON.stringify(data) })) !== undefined;
  if (isDone) say('');
  return isDone;
}

/** The host's answer, or undefined once `say` has been told what went wrong. */
export async function ask(
  path: string,
  say: (trouble: string) => void,
  options?: RequestInit,
): Promise<string | undefined> {
  try {
    const response = await fetch(addressOf(path), options);
    if (response.ok) return await response.text();
    const { reason, next } = await response.json();
    say(`Sorry, ${reason} ${next}`);
  } catch {
    say('The host is away. Start it again, then try once more.');
  }
  return undefined;
}

function addressOf(path: string): URL {
  return new URL(`coach/${kept('secret')}/${path}`, roomTop);
}
