import type { Tariff } from './tariff';
import type { Ticket } from './ticket';

export function standardPrice(t: Ticket, t2: number, tariff: Tariff): number {
  const t1 = t.enteredAt.getTime();
  let m = Math.floor((t2 - t1) / 60000);
  let d = 0;
  let p = 0;
  const x = 24 * 60 * 60000;
  if (Math.floor(t2 / x) != Math.floor(t1 / x)) {
    // temporary
    d = Math.floor(t2 / x) - Math.floor(t1 / x) - 1;
    m = Math.floor((t2 % x) / 60000);
  }
  if (t.vehicle == 'bike') {
    if (m > tariff.freeMinutes) {
      p = tariff.firstHour;
    }
    p = p + d * tariff.firstHour;
  } else if (t.vehicle == 'van') {
    // same as cars, more or less
    if (m > tariff.freeMinutes) {
      p = tariff.firstHour * 2;
      for (let i = 1; i < Math.ceil(m / 60); i++) {
        p = p + tariff.laterHour * 2;
      }
      if (p > tariff.wholeDay * 2) {
        p = tariff.wholeDay * 2;
      }
    }
    p = p + d * tariff.wholeDay * 2;
  } else {
    if (m > tariff.freeMinutes) {
      let h = Math.ceil(m / 60);
      p = tariff.firstHour;
      while (h > 1) {
        p = p + tariff.laterHour;
        h--;
      }
      if (p > tariff.wholeDay) {
        p = tariff.wholeDay;
      }
    }
    p = p + d * tariff.wholeDay;
  }
  return p;
}
