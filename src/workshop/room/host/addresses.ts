import { networkInterfaces } from 'node:os';
import type { Keys } from './keys';

export const LOOPBACK = '127.0.0.1';

export interface Addresses {
  join: string;
  /** The same room, on this machine's other networks. */
  otherJoins: string[];
  book: string;
  coach: string;
}

export function addressesOf({ port, code, secret }: Keys, networks: string[]): Addresses {
  const [first = LOOPBACK, ...others] = networks;
  const joinAt = (ip: string): string => `http://${ip}:${port}/join/${code}`;
  return {
    join: joinAt(first),
    otherJoins: others.map(joinAt),
    book: `http://${first}:${port}/book/`,
    // On loopback, the coach's secret never crosses the network.
    coach: `http://${LOOPBACK}:${port}/coach/${secret}`,
  };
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
