import type { Ticket } from './ticket';

const MINUTE = 60_000;
const PENCE_A_HALF_HOUR = 90;

export function electricPrice({ enteredAt }: Ticket, leftAt: number): number {
  const since = Math.max(enteredAt.getTime(), leftAt - (leftAt % (24 * 60 * MINUTE)));
  const minutes = Math.floor((leftAt - since) / MINUTE);
  return Math.ceil(minutes / 30) * PENCE_A_HALF_HOUR;
}
