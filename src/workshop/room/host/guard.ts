// Keeps out the other pages that a browser in the room has open.
import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { hostname } from 'node:os';
import { Refusal } from '../../../core/room/refusal';

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "connect-src 'self'",
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
];

export const SAFETY_HEADERS = new Map([
  ['content-security-policy', POLICY.join('; ')],
  ['cross-origin-resource-policy', 'same-origin'],
  ['cross-origin-opener-policy', 'same-origin'],
  ['x-content-type-options', 'nosniff'],
  ['referrer-policy', 'same-origin'],
  ['cache-control', 'no-store'],
]);

export function refuseForeign({ headers: { host = '', origin } }: IncomingMessage): void {
  if (isOurName(host) && (origin === undefined || origin === `http://${host}`)) return;
  throw new Refusal(
    403,
    'the room answers only at its own address, and only its own pages.',
    'Use the address that `kata host` printed.',
  );
}

/** A foreign site can point its own name at this machine, but it cannot be served from our number. */
function isOurName(host: string): boolean {
  const name = host.toLowerCase().replace(/:\d+$/, '');
  const machine = hostname().toLowerCase();
  return isIP(name) !== 0 || ['localhost', machine, `${machine}.local`].includes(name);
}
