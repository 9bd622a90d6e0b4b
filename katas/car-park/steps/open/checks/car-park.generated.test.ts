import fc from 'fast-check';
import {
  acrossMidnight,
  anyStay,
  compareVisits,
  drivers,
  fromTheFuture,
  lines,
  oldVehicles,
  payments,
  randoms,
  tariffs,
  total,
  visits,
  wholeReceipt,
  withinADay,
} from './any-visit';
import type { Seam } from './visit';

const anyOld = { vehicle: oldVehicles };
const paid = withinADay(16);
const yes = fc.constant(true);
const only = (vehicle: string) => ({ vehicle: fc.constant(vehicle) });
const handing = (seam: Seam) => ({ handed: fc.constant<Seam[]>([seam]) });

it('free: any short stay', () =>
  compareVisits(visits(withinADay(0, 15), anyOld), [total, payments], 30));

it('car: any hours', () => compareVisits(visits(withinADay(16, 420)), [total]));

it('limit: any long day', () => compareVisits(visits(withinADay(421)), [total], 20));

it('van: any day', () => compareVisits(visits(paid, only('van')), [total]));

it('bike: any day', () => compareVisits(visits(paid, only('bike')), [total], 20));

it('night: any night', () => compareVisits(visits(acrossMidnight(1, 1), anyOld), [total]));

it('days: any days', () => compareVisits(visits(acrossMidnight(2), anyOld), [total]));

it('lost: any lost ticket', () =>
  compareVisits(visits(anyStay, { ...anyOld, lost: yes }), [total, lines(/^Lost/)], 20));

it('future: any ticket from the future', () => compareVisits(visits(fromTheFuture), [total], 10));

it('charge: any card', () => compareVisits(visits(paid, { driver: drivers }), [payments], 10));

it('charge: any stay while the bank is down', () =>
  compareVisits(visits(paid, { isBankDown: yes }), [total], 5));

it('receipt: any driver', () =>
  compareVisits(visits(withinADay(), { driver: drivers, random: randoms }), [wholeReceipt], 30));

it('own-charge: any stay', () =>
  compareVisits(visits(withinADay(), handing('charge')), [payments], 20));

it('own-now: any stay', () =>
  compareVisits(visits(anyStay, handing('now')), [lines(/^(Out|Total)/)], 20));

it('own-random: any number', () =>
  compareVisits(visits(paid, { ...handing('random'), random: randoms }), [lines(/^Receipt/)], 10));

it('own-tariff: any stay after one with other options', () =>
  compareVisits(visits(paid, { isAfterAnother: yes }), [total, payments], 5));

it('own-tariff: any tariff', () =>
  compareVisits(visits(anyStay, { ...anyOld, ...handing('tariff'), tariff: tariffs }), [total]));

it('electric: any stay', () => compareVisits(visits(anyStay, only('electric')), [total]));
