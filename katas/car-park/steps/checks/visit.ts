// Plays one visit to the car park. Import this before the code: that may keep hold of Date.now or
// Math.random as it loads, so they must be ours by then.
import type { Tariff } from '../src/tariff';
import type { Ticket } from '../src/ticket';

export type Seam = 'charge' | 'now' | 'random' | 'tariff';
type Charge = (card: string, pence: number) => void;

export interface Visit {
  vehicle: string;
  enteredAt: number;
  leftAt: number;
  lost?: boolean;
  driver?: { plate: string; card: string };
  random?: number;
  /** What the options hold. With nothing, checkOut gets no second argument. */
  handed?: Seam[];
  tariff?: Tariff;
  isBankDown?: boolean;
  /** Whether an earlier call was handed other options, which must leave no trace. */
  isAfterAnother?: boolean;
}

export interface CarPark {
  checkOut(ticket: Ticket, options?: object): string;
  mockedCharge: Charge;
  realCharge: Charge;
}

export interface Outcome {
  receipt: string;
  charges: string[];
}

export const MINUTE = 60_000;
export const DAY = 24 * 60 * MINUTE;
export const DRIVER = { plate: 'AB12 CDE', card: '1111222233334444' };
const OTHER_TARIFF = { freeMinutes: 1, firstHour: 7, laterHour: 5, wholeDay: 31, lostTicket: 43 };

const realRandom = Math.random;
let pinnedRandom: number | undefined;
jest.useFakeTimers();
jest.spyOn(Math, 'random').mockImplementation(() => pinnedRandom ?? realRandom());

export function play(carPark: CarPark, visit: Visit): Outcome {
  const { vehicle, leftAt, lost, driver = DRIVER, random = 0, handed = [] } = visit;
  const ticket = { ...driver, vehicle, enteredAt: new Date(visit.enteredAt), lost };
  const charges: string[] = [];
  const chargeThrough =
    (route: string): Charge =>
    (card, pence) => {
      if (visit.isBankDown) carPark.realCharge(card, pence);
      charges.push(`${pence} pence from card ${card} through ${route}`);
    };
  const all = {
    charge: chargeThrough('options.charge'),
    now: () => leftAt,
    random: () => random,
    tariff: { ...(visit.tariff ?? OTHER_TARIFF) },
  };
  const options = Object.fromEntries(handed.map((seam) => [seam, all[seam]]));

  jest.mocked(carPark.mockedCharge).mockImplementation(chargeThrough('the gateway'));
  // What has been handed over differs from the real thing, to show which of the two was used.
  jest.setSystemTime(handed.includes('now') ? leftAt + 2 * DAY + 77 * MINUTE : leftAt);
  pinnedRandom = handed.includes('random') ? (random + 0.5) % 1 : random;
  try {
    if (visit.isAfterAnother)
      carPark.checkOut(ticket, { charge() {}, tariff: { ...OTHER_TARIFF } });
    const receipt =
      handed.length > 0 ? carPark.checkOut(ticket, options) : carPark.checkOut(ticket);
    return { receipt, charges };
  } finally {
    pinnedRandom = undefined;
  }
}
