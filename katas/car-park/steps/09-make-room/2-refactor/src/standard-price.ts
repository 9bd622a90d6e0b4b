import type { Tariff } from './tariff';
import type { Ticket } from './ticket';

export function standardPrice(ticket: Ticket, leftAt: number, tariff: Tariff): number {
  const enteredAt = ticket.enteredAt.getTime();
  let minutes = Math.floor((leftAt - enteredAt) / 60000);
  let wholeDays = 0;
  let pence = 0;
  const day = 24 * 60 * 60000;
  if (Math.floor(leftAt / day) != Math.floor(enteredAt / day)) {
    // temporary
    wholeDays = Math.floor(leftAt / day) - Math.floor(enteredAt / day) - 1;
    minutes = Math.floor((leftAt % day) / 60000);
  }
  if (ticket.vehicle == 'bike') {
    if (minutes > tariff.freeMinutes) {
      pence = tariff.firstHour;
    }
    pence = pence + wholeDays * tariff.firstHour;
  } else if (ticket.vehicle == 'van') {
    // same as cars, more or less
    if (minutes > tariff.freeMinutes) {
      pence = tariff.firstHour * 2;
      for (let i = 1; i < Math.ceil(minutes / 60); i++) {
        pence = pence + tariff.laterHour * 2;
      }
      if (pence > tariff.wholeDay * 2) {
        pence = tariff.wholeDay * 2;
      }
    }
    pence = pence + wholeDays * tariff.wholeDay * 2;
  } else {
    if (minutes > tariff.freeMinutes) {
      let hours = Math.ceil(minutes / 60);
      pence = tariff.firstHour;
      while (hours > 1) {
        pence = pence + tariff.laterHour;
        hours--;
      }
      if (pence > tariff.wholeDay) {
        pence = tariff.wholeDay;
      }
    }
    pence = pence + wholeDays * tariff.wholeDay;
  }
  return pence;
}
