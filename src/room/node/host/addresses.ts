import { networkInterfaces } from 'node:os';
import { KataError } from '../../../common/errors';
import type { Keys } from './keys';

export const LOOPBACK = '127.0.0.1';

export interface Addresses {
  join: string;
  /** The same room, on this machine's other networks. */
  otherJoins: string[];
  book: string;
  /** The teacher's. */
  coach: string;
  /** The same, for a teacher who is not at this machine. */
  publicCoach?: string;
}

export function addressesOf(
  { port, code, secret }: Keys,
  networks: string[],
  publicUrl?: URL,
): Addresses {
  const local = `http://${LOOPBACK}:${port}/`;
  const tops = networks.map((ip) => `http://${ip}:${port}/`);
  const [first = local, ...others] = publicUrl ? [publicUrl.href, ...tops] : tops;
  return {
    join: `${first}join/${code}`,
    otherJoins: others.map((top) => `${top}join/${code}`),
    book: `${first}book/`,
    // On loopback, the teacher's secret never crosses the network.
    coach: `${local}coach/${secret}`,
    publicCoach: publicUrl && `${first}coach/${secret}`,
  };
}

/** Its path ends in a slash, and is plain enough to be part of a command in any shell. */
export function parsePublicUrl(typed: string): URL {
  const url = URL.canParse(typed) ? new URL(typed) : undefined;
  if (url && /^https?:\/\/[^/@]+\/[\w/.~%-]*$/.test(url.href))
    return new URL(url.href.replace(/\/*$/, '/'));
  throw new KataError(
    `--public-url needs an address such as https://example.org/room, and "${typed}" is not one.`,
    'Give the address at which your proxy or tunnel answers, with no password, "?" or "#".',
  );
}

/** This machine's addresses. Those of containers and tunnels come last, as learners are not there. */
export function listNetworks(): string[] {
  const isVirtual = (name: string): number =>
    Number(/^(docker|br|veth|virbr|vmnet|vbox|u?tun|tailscale|wg)/i.test(name));
  return Object.entries(networkInterfaces())
    .sort(([a], [b]) => isVirtual(a) - isVirtual(b))
    .flatMap(([, addresses = []]) => addresses)
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => address);
}
