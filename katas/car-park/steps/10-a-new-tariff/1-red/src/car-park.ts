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

export function checkOut(ticket: Ticket, options: Options = {}): string {
  const {
    charge = realCharge,
    now = Date.now,
    random = Math.random,
    tariff = realTariff,
  } = options;
  const leftAt = now();
  if (ticket.enteredAt.getTime() > leftAt) throw new Error('This ticket is from the future');

  const pence = priceOf(ticket, leftAt, tariff);
  if (pence > 0) charge(ticket.card, pence);
  return receiptFor(ticket, leftAt, pence, 100000 + Math.floor(random() * 900000));
}

function priceOf(ticket: Ticket, leftAt: number, tariff: Tariff): number {
  if (ticket.lost) return tariff.lostTicket;
  return standardPrice(ticket, leftAt, tariff);
}

function receiptFor(ticket: Ticket, leftAt: number, pence: number, serial: number): string {
  return [
    'RIVERSIDE CAR PARK',
    `Receipt ${serial}`,
    `${ticket.plate} (${ticket.vehicle})`,
    `In ${dateAndTime(ticket.enteredAt)}`,
    `Out ${dateAndTime(new Date(leftAt))}`,
    ...(ticket.lost ? ['Lost ticket'] : []),
    `Total £${(pence / 100).toFixed(2)}`,
    pence > 0 ? `Paid by card ending ${ticket.card.slice(-4)}` : 'Nothing to pay',
  ].join('\n');
}

function dateAndTime(date: Date): string {
  return date.toISOString().slice(0, 16).replace('T', ' ');
}
