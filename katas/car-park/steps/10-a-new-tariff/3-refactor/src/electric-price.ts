import type { Ticket } from './ticket';

const MINUTE = 60_000;
const PENCE_A_HALF_HOUR = 90;

export function electricPrice({ enteredAt }: Ticket, leftAt: number): number {
  const minutes = Math.floor((leftAt - enteredAt.getTime()) / MINUTE);
  return Math.ceil(minutes / 30) * PENCE_A_HALF_HOUR;
}
