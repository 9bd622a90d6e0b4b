import fc from 'fast-check';
import {
  anyStay,
  compareVisits,
  fromTheFuture,
  oldVehicles,
  payments,
  seldom,
  tariffs,
  total,
  visits,
  wholeReceipt,
} from './any-visit';
import type { Seam } from './visit';

const views = [total, payments, wholeReceipt];
const electric = { vehicle: fc.constant('electric'), lost: seldom };
const old = { vehicle: oldVehicles, lost: seldom };
const options = {
  handed: fc.subarray<Seam>(['charge', 'now', 'random', 'tariff']),
  tariff: tariffs,
};

it('receipt: any stay', () => compareVisits(visits(anyStay, old), views, 100));

it('future: any ticket', () => compareVisits(visits(fromTheFuture, old), [total], 20));

it('own-tariff: any options', () =>
  compareVisits(visits(anyStay, { ...old, ...options }), views, 200));

it('electric: any ticket and options', () =>
  compareVisits(visits(fc.oneof(anyStay, fromTheFuture), { ...electric, ...options }), views, 100));
