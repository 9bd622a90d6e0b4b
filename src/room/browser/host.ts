// How the teacher's pages reach the host.
import type { StreamEvents } from '../stream';
import { followStream, type Listeners } from './follow-stream';
import { keep, kept } from './kept';
import { roomTop } from './top';
import { sayTrouble, withdrawTrouble } from './trouble';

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

/** `wishes` are those of the stream's address. Returns a function that stops it. */
export function listen(listeners: Listeners<StreamEvents>, wishes: string): () => void {
  let trouble = '';
  const findAddress = async (): Promise<URL | undefined> => {
    const response = await fetch(addressOf(''), { method: 'HEAD' }).catch(() => undefined);
    withdrawTrouble(trouble);
    if (response?.ok) return addressOf(`stream?may-poll${wishes}`);
    trouble =
      response?.status === REFUSED
        ? "This is another room now. Open the teacher's address that the host printed."
        : 'The host is away. This page carries on when it is back.';
    sayTrouble(trouble);
    return undefined;
  };
  return followStream({ findAddress, listeners });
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
