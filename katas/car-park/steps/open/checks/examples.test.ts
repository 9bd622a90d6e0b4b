import { DAY, MINUTE, type Visit } from './visit';
import { visitYours } from './yours';

const NINE = Date.parse('2024-03-05T09:00Z');
const TEN_AT_NIGHT = Date.parse('2024-03-05T22:00Z');

function stay(minutes: number, more: Partial<Visit> = {}) {
  const { enteredAt = NINE } = more;
  return visitYours({ vehicle: 'car', enteredAt, leftAt: enteredAt + minutes * MINUTE, ...more });
}

it('free: a car that stays 5 minutes pays £0.00', () => {
  expect(stay(5).receipt).toContain('Total £0.00');
});

it('charge: a car that stays 45 minutes has its card charged once', () => {
  expect(stay(45).charges).toEqual([expect.stringContaining('card 1111222233334444')]);
});

it('receipt: a stay from 09:00 to 09:05 has both times on its receipt', () => {
  expect(stay(5).receipt).toContain('In 2024-03-05 09:00\nOut 2024-03-05 09:05');
});

it('car: a car that stays 90 minutes pays £3.50', () => {
  expect(stay(90).receipt).toContain('Total £3.50');
});

it('van: a van that stays 90 minutes pays £7.00', () => {
  expect(stay(90, { vehicle: 'van' }).receipt).toContain('Total £7.00');
});

it('bike: a bike that stays 90 minutes pays £2.00', () => {
  expect(stay(90, { vehicle: 'bike' }).receipt).toContain('Total £2.00');
});

it('limit: a car that stays from 09:00 to 19:00 pays £12.00', () => {
  expect(stay(600).receipt).toContain('Total £12.00');
});

it('night: a car that stays from 22:00 to 02:00 pays £3.50', () => {
  expect(stay(240, { enteredAt: TEN_AT_NIGHT }).receipt).toContain('Total £3.50');
});

it('days: a car that stays from 22:00 until 02:00 two nights later pays £15.50', () => {
  expect(stay(240 + DAY / MINUTE, { enteredAt: TEN_AT_NIGHT }).receipt).toContain('Total £15.50');
});

it('lost: a lost ticket costs £25.00', () => {
  expect(stay(5, { lost: true }).receipt).toContain('Total £25.00');
});

it('future: a ticket that begins a minute from now throws an error', () => {
  expect(() => stay(-1)).toThrow('This ticket is from the future');
});

it('own-charge: with { charge }, a paid stay calls that function', () => {
  const { charges } = stay(45, { handed: ['charge'] });

  expect(charges).toEqual([expect.stringContaining('options.charge')]);
});

it('own-now: with { now }, the receipt has that time as the time out', () => {
  expect(stay(5, { handed: ['now'] }).receipt).toContain('Out 2024-03-05 09:05');
});

it('own-random: with { random: () => 0 }, the receipt has the number 100000', () => {
  expect(stay(5, { handed: ['random'] }).receipt).toContain('Receipt 100000');
});

it('own-tariff: with a tariff whose lostTicket is 43, a lost ticket costs £0.43', () => {
  expect(stay(5, { handed: ['tariff'], lost: true }).receipt).toContain('Total £0.43');
});

it('electric: an electric vehicle that stays 20 minutes pays £0.90', () => {
  expect(stay(20, { vehicle: 'electric' }).receipt).toContain('Total £0.90');
});
