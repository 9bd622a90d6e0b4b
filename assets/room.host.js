// How the coach's page reaches the host.
import { say } from './room.dom.js';

export const base = rememberAddress();

export function post(path, data) {
  return ask(path, { method: 'POST', body: JSON.stringify(data) });
}

/** The host's answer, or undefined once the page has said what went wrong. */
export async function ask(path, options) {
  try {
    const response = await fetch(`${base}/${path}`, options);
    if (response.ok) return await response.text();
    const { reason, next } = await response.json();
    say(`Refused: ${reason} ${next}`);
  } catch {
    say('The host is away. Start it again, then try once more.');
  }
}

/** Takes the secret out of the address bar, which a projector shows too. */
function rememberAddress() {
  const path = location.pathname.replace(/\/$/, '');
  if (path !== '/coach') sessionStorage.setItem('address', path);
  history.replaceState(null, '', '/coach');
  return sessionStorage.getItem('address');
}
