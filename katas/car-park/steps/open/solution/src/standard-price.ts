import type { Tariff } from './tariff';
import type { Ticket } from './ticket';

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

export function standardPrice(ticket: Ticket, leftAt: number, tariff: Tariff): number {
  const enteredAt = ticket.enteredAt.getTime();
  const nights = Math.floor(leftAt / DAY) - Math.floor(enteredAt / DAY);
  const wholeDays = Math.max(nights - 1, 0);
  // The hours before the first midnight are free. It looks like a bug, but night staff rely on it.
  const since = Math.max(enteredAt, leftAt - (leftAt % DAY));
  const minutes = Math.floor((leftAt - since) / MINUTE);
  const hours = minutes > tariff.freeMinutes ? Math.ceil(minutes / 60) : 0;

  if (ticket.vehicle === 'bike') return (wholeDays + Math.min(hours, 1)) * tariff.firstHour;
  const forACar = wholeDays * tariff.wholeDay + priceOfHours(hours, tariff);
  return ticket.vehicle === 'van' ? 2 * forACar : forACar;
}

function priceOfHours(hours: number, { firstHour, laterHour, wholeDay }: Tariff): number {
  return hours === 0 ? 0 : Math.min(firstHour + (hours - 1) * laterHour, wholeDay);
}
