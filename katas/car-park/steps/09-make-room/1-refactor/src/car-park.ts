import { charge as realCharge } from './gateway';
import { standardPrice } from './standard-price';
import { tariff as realTariff, type Tariff } from './tariff';
import type { Ticket } from './ticket';

export interface Options {
  charge?: (card: string, pence: number) => void;
  now?: () => number;
  random?: () => number;
  tariff?: Tariff;
}

export function checkOut(t: Ticket, options: Options = {}): string {
  const {
    charge = realCharge,
    now = Date.now,
    random = Math.random,
    tariff = realTariff,
  } = options;
  let s = 'RIVERSIDE CAR PARK\n';
  const t1 = t.enteredAt.getTime();
  const t2 = now();
  if (t1 > t2) {
    throw new Error('This ticket is from the future');
  }
  s += 'Receipt ' + (100000 + Math.floor(random() * 900000)) + '\n';
  let p: number;
  s += t.plate + ' (' + t.vehicle + ')\n';
  let iso = new Date(t1).toISOString();
  s += 'In ' + iso.slice(0, 10) + ' ' + iso.slice(11, 16) + '\n';
  iso = new Date(t2).toISOString();
  s += 'Out ' + iso.slice(0, 10) + ' ' + iso.slice(11, 16) + '\n';
  if (t.lost) {
    s += 'Lost ticket\n';
    p = tariff.lostTicket;
  } else {
    p = standardPrice(t, t2, tariff);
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
