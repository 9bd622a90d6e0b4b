// Keeps out the other pages that a browser in the room has open.
import type { IncomingHttpHeaders } from 'node:http';
import { isIP } from 'node:net';
import { hostname } from 'node:os';
import type { MiddlewareHandler } from 'hono';
import { Refusal } from '../../refusal';
import type { Env } from './http';

const ALWAYS = [
  "default-src 'none'",
  "connect-src 'self'",
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
];
const POLICY = [...ALWAYS, "script-src 'self'", "style-src 'self'"];

/** The practice page runs the learner's code in workers, in WebKit as `data:`. Its editor writes styles. */
export const PRACTICE_POLICY: string = [
  ...ALWAYS,
  "script-src 'self' 'unsafe-eval' data:",
  "style-src 'self' 'unsafe-inline'",
  'worker-src blob:',
].join('; ');

const SAFETY_HEADERS = new Map([
  ['content-security-policy', POLICY.join('; ')],
  ['cross-origin-resource-policy', 'same-origin'],
  ['cross-origin-opener-policy', 'same-origin'],
  ['x-content-type-options', 'nosniff'],
  ['referrer-policy', 'same-origin'],
  ['cache-control', 'no-store'],
]);

export function guard(publicUrl?: URL): MiddlewareHandler<Env> {
  return ({ env: { incoming, outgoing } }, next) => {
    // Set on Node's own response, so that the stream of events has them too.
    outgoing.setHeaders(SAFETY_HEADERS);
    refuseForeign(incoming.headers, publicUrl);
    return next();
  };
}

/** Where a request comes from counts for nothing, and nor does any header that a proxy adds. */
function refuseForeign({ host = '', origin }: IncomingHttpHeaders, publicUrl?: URL): void {
  const name = host.toLowerCase().replace(/:\d+$/, '');
  const isOwnPage = origin === undefined || origin === publicUrl?.origin;
  if (isOurName(name) && (isOwnPage || origin === `http://${host}`)) return;
  // A proxy may pass the public name on, or put this machine's in its place.
  if (name === publicUrl?.hostname && isOwnPage) return;
  throw new Refusal(
    403,
    'the room answers only at its own address, and only its own pages.',
    'Use the address that the host printed. Behind a proxy or a tunnel, the host needs --public-url.',
  );
}

/** A foreign site can point its own name at this machine, but it cannot be served from our number. */
function isOurName(name: string): boolean {
  const machine = hostname().toLowerCase();
  return isIP(name) !== 0 || ['localhost', machine, `${machine}.local`].includes(name);
}
