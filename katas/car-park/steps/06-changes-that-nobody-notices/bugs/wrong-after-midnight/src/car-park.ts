import { charge } from './gateway';
import { tariff } from './tariff';
import type { Ticket } from './ticket';

export function checkOut(t: Ticket): string {
  let s = 'RIVERSIDE CAR PARK\n';
  const t1 = t.enteredAt.getTime();
  const t2 = Date.now();
  if (t1 > t2) {
    throw new Error('This ticket is from the future');
  }
  s += 'Receipt ' + (100000 + Math.floor(Math.random() * 900000)) + '\n';
  let m = Math.floor((t2 - t1) / 60000);
  let d = 0;
  let p = 0;
  s += t.plate + ' (' + t.vehicle + ')\n';
  const x = 24 * 60 * 60000;
  if (Math.floor(t2 / x) != Math.floor(t1 / x)) {
    // temporary
    d = Math.floor(t2 / x) - Math.floor(t1 / x) - 1;
    m = Math.floor((t2 % x) / 60000 + 60);
  }
  let iso = new Date(t1).toISOString();
  s += 'In ' + iso.slice(0, 10) + ' ' + iso.slice(11, 16) + '\n';
  iso = new Date(t2).toISOString();
  s += 'Out ' + iso.slice(0, 10) + ' ' + iso.slice(11, 16) + '\n';
  if (t.lost) {
    s += 'Lost ticket\n';
    p = tariff.lostTicket;
  } else {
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
  }
  s += 'Total £' + (p / 100).toFixed(2) + '\n';
  if (p > 0) {
    charge(t.card, p);
    s += 'Paid by card ending ' + t.card.slice(-4);
  } else {
    s += 'Nothing to pay';
  }
  return s;
}
