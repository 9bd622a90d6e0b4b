// Generated visits to the car park, and the comparison of a learner's checkOut with the kata's.
import fc from 'fast-check';
import { DAY, DRIVER, MINUTE, type Outcome, play, type Seam, type Visit } from './visit';
import { visitYours } from './yours';
import { compare, show } from './compare';
import { checkOut } from './solution/src/car-park';
import { charge } from './solution/src/gateway';

jest.mock('./solution/src/gateway', () => ({ charge: jest.fn() }));

const realCharge = jest.requireActual('./solution/src/gateway').charge;

type Stay = Pick<Visit, 'enteredAt' | 'leftAt'>;
type Fields = { [Field in keyof Visit]?: fc.Arbitrary<Visit[Field]> };
type View = (outcome: Outcome) => string;

const MIDNIGHT = Date.UTC(2024, 2, 5);
const NINE = MIDNIGHT + 9 * 60 * MINUTE;
const LAST_MINUTE = 24 * 60 - 1;
const EDGES = [0, 1, 15, 16, 30, 31, 60, 61, 120, 121, 420, 421, 480, 481, LAST_MINUTE];

const simplestFirst = <T>(...choices: fc.Arbitrary<T>[]) =>
  fc.oneof({ withCrossShrink: true }, ...choices);
const seconds = fc.constantFrom(0, 0, 1000, 59_000);
export const seldom = fc.constantFrom(false, false, false, false, false, true);

function minutes(min: number, max: number): fc.Arbitrary<number> {
  const edges = EDGES.filter((it) => it > min && it < max);
  const count = simplestFirst(fc.integer({ min, max }), fc.constantFrom(min, ...edges, max));
  return count.map((it) => it * MINUTE);
}

export function withinADay(shortest = 0, longest = 800): fc.Arbitrary<Stay> {
  return fc.tuple(minutes(shortest, longest), seconds, seconds).map(([length, late, more]) => ({
    enteredAt: NINE + late,
    leftAt: NINE + late + length + more,
  }));
}

export function acrossMidnight(fewestNights = 1, mostNights = 4): fc.Arbitrary<Stay> {
  const nights = fc.integer({ min: fewestNights, max: mostNights });
  return fc
    .tuple(nights, minutes(1, LAST_MINUTE + 1), minutes(0, LAST_MINUTE), seconds)
    .map(([count, evening, morning, more]) => ({
      enteredAt: MIDNIGHT - evening,
      leftAt: MIDNIGHT + (count - 1) * DAY + morning + more,
    }));
}

export const anyStay = simplestFirst(withinADay(), acrossMidnight());
export const fromTheFuture = fc
  .constantFrom(MINUTE, 1000, DAY)
  .map((early) => ({ enteredAt: NINE + early, leftAt: NINE }));

export const oldVehicles = fc.constantFrom('car', 'van', 'bike');
export const randoms = fc.constantFrom(0, 0.5, 0.123456789, 0.9999999);
export const drivers = fc.constantFrom(DRIVER, { plate: 'X9', card: '9876543210987' });
export const tariffs = fc.record({
  freeMinutes: fc.constantFrom(10, 0, 30, 90),
  firstHour: fc.constantFrom(100, 0, 1, 333),
  laterHour: fc.constantFrom(10, 0, 405),
  wholeDay: fc.constantFrom(1000, 501),
  lostTicket: fc.constantFrom(5000, 0, 1),
});

export function visits(stays: fc.Arbitrary<Stay>, fields: Fields = {}): fc.Arbitrary<Visit> {
  const rest = fc.record({ vehicle: fc.constant('car'), ...fields });
  return fc.tuple(rest, stays).map(([others, stay]) => ({ ...others, ...stay }) as Visit);
}

export function lines(wanted: RegExp): View {
  return ({ receipt }) =>
    show(
      receipt
        .split('\n')
        .filter((it) => wanted.test(it))
        .join('\n'),
    );
}

export const total = lines(/^Total/);
export const wholeReceipt: View = ({ receipt }) => show(receipt);
export const payments: View = ({ charges }) =>
  charges.length > 0 ? `a charge of ${charges.join(' and one of ')}` : 'no charge';

/** The views are compared in turn, so that a difference is told in as few words as will show it. */
export async function compareVisits(
  inputs: fc.Arbitrary<Visit>,
  views: View[],
  runs = 60,
): Promise<void> {
  const rules = (visit: Visit) => play({ checkOut, mockedCharge: charge, realCharge }, visit);
  for (const sayResult of views)
    await compare({ inputs, yours: visitYours, rules, sayInput: sayVisit, sayResult, runs });
}

/** All that has been asked so far. With no seams, that is what the old code does. */
export function checkCarPark({ seams = [] as Seam[], electric = false } = {}): void {
  const views = [total, payments, wholeReceipt];
  const usual = { vehicle: oldVehicles, lost: seldom, driver: drivers, random: randoms };
  const withElectric = { ...usual, vehicle: fc.constantFrom('electric', 'car', 'van', 'bike') };
  const fields = electric ? withElectric : usual;

  it('any stay', () => compareVisits(visits(anyStay, fields), views, 250));

  it('any ticket from the future', () => compareVisits(visits(fromTheFuture, fields), [total], 40));

  it('any stay while the bank is down', () =>
    compareVisits(visits(anyStay, { ...fields, isBankDown: fc.constant(true) }), [total], 20));

  if (seams.includes('tariff'))
    it('any stay after one with other options', () =>
      compareVisits(visits(anyStay, { isAfterAnother: fc.constant(true) }), [total, payments], 10));

  if (seams.length > 0)
    it('any options', () =>
      compareVisits(
        visits(anyStay, { ...fields, handed: fc.subarray(seams), tariff: tariffs }),
        views,
        250,
      ));
}

function sayVisit(visit: Visit): string {
  const { vehicle, enteredAt, leftAt, lost, driver = DRIVER, random, handed = [] } = visit;
  const sayOption = (seam: Seam) =>
    seam === 'tariff' && visit.tariff ? `the tariff ${show({ ...visit.tariff })}` : seam;
  return [
    `the vehicle '${vehicle}', in at ${sayTime(enteredAt)} and out at ${sayTime(leftAt)}`,
    lost && 'with a lost ticket',
    driver !== DRIVER && `with the plate ${driver.plate} and the card ${driver.card}`,
    random && `when the random number is ${random}`,
    handed.length > 0 && `with options that hold ${handed.map(sayOption).join(' and ')}`,
    visit.isBankDown && 'when the gateway throws',
    visit.isAfterAnother && 'after a call that was handed another charge and tariff',
  ]
    .filter(Boolean)
    .join(', ');
}

function sayTime(time: number): string {
  return new Date(time).toISOString().replace(/(:00)?\.000Z/, 'Z');
}
