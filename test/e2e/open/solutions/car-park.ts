// Right and plausibly wrong solutions of Car park, written by a model from its statement and the
// code that it hands over.
import { decode } from '../../../../src/common/text';
import { findKata } from '../../../../src/kata/node/catalogue';

function swap(source: string, ...changes: [string, string][]): string {
  return changes.reduce((text, [piece, replacement]) => {
    if (!text.includes(piece)) throw new Error(`Not in the solution: ${piece}`);
    return text.replace(piece, () => replacement);
  }, source);
}

const files = (source: string) => ({ 'src/car-park.ts': source });

const TOP = `import * as gateway from './gateway';
import { tariff as usual, type Tariff } from './tariff';
import type { Ticket } from './ticket';

interface World {
  charge(card: string, pence: number): void;
  now(): number;
  random(): number;
  tariff: Tariff;
}
`;
const DEFAULTS =
  'const { charge = gateway.charge, now = Date.now, random = Math.random, tariff = usual } = options;';
const ELECTRIC = 'Math.ceil(Math.floor((out - entered) / 60_000) / 30) * 90';

const given = decode(findKata('car-park').read('steps/open/given/src/car-park.ts'));
const stillTangled = swap(
  TOP + given.slice(given.indexOf('export function')),
  ['Date.now()', 'now()'],
  ['Math.random()', 'random()'],
  ['(t: Ticket): string {', `(t: Ticket, options: Partial<World> = {}): string { ${DEFAULTS}`],
  [
    "if (t.vehicle == 'bike') {",
    `if (t.vehicle == 'electric') {
      p = Math.ceil(Math.floor((t2 - t1) / 60000) / 30) * 90;
    } else if (t.vehicle == 'bike') {`,
  ],
);

const rewritten = `${TOP}
const DAY = 86_400_000;
const time = (at: number) => new Date(at).toISOString().replace(/T(.{5}).*/, ' $1');

function price({ vehicle, lost }: Ticket, entered: number, out: number, tariff: Tariff): number {
  if (lost) return tariff.lostTicket;
  if (vehicle === 'electric') return ${ELECTRIC};
  const midnight = out - (out % DAY);
  const days = entered < midnight ? Math.ceil((midnight - entered) / DAY) - 1 : 0;
  const minutes = Math.floor((out - Math.max(entered, midnight)) / 60_000);
  const isFree = minutes <= tariff.freeMinutes;
  if (vehicle === 'bike') return (isFree ? days : days + 1) * tariff.firstHour;
  const hourly = tariff.firstHour + (Math.ceil(minutes / 60) - 1) * tariff.laterHour;
  const today = isFree ? 0 : Math.min(hourly, tariff.wholeDay);
  return (today + days * tariff.wholeDay) * (vehicle === 'van' ? 2 : 1);
}

export function checkOut(ticket: Ticket, options: Partial<World> = {}): string {
  ${DEFAULTS}
  const [entered, out] = [ticket.enteredAt.getTime(), now()];
  if (out < entered) throw new Error('This ticket is from the future');
  const pence = price(ticket, entered, out, tariff);
  if (pence) charge(ticket.card, pence);
  return [
    'RIVERSIDE CAR PARK',
    'Receipt ' + Math.floor(100_000 + random() * 900_000),
    ticket.plate + ' (' + ticket.vehicle + ')',
    'In ' + time(entered),
    'Out ' + time(out),
    ticket.lost && 'Lost ticket',
    'Total £' + (pence / 100).toFixed(2),
    pence ? 'Paid by card ending ' + ticket.card.slice(-4) : 'Nothing to pay',
  ].filter(Boolean).join('\\n');
}
`;

const REAL =
  'const real: World = { charge: gateway.charge, now: Date.now, random: Math.random, tariff: usual };';
const withRealWorld = (merged: string) =>
  swap(
    rewritten,
    ['const DAY', `${REAL} const DAY`],
    [DEFAULTS, `const { charge, now, random, tariff } = ${merged};`],
  );

export const right = {
  'the old tangle, with a fourth branch': files(stillTangled),
  'a rewrite': files(rewritten),
  'defaults that are taken as the module loads': files(withRealWorld('{ ...real, ...options }')),
  'a clock that asks new Date(), and a meter in a file of its own': {
    ...files(
      swap(
        rewritten,
        ['now = Date.now', 'now = () => new Date().getTime()'],
        [ELECTRIC, 'new Meter(entered).readAt(out)'],
        ['import type', "import { Meter } from './meter';\nimport type"],
      ),
    ),
    'src/meter.ts': `export class Meter {
      constructor(private since: number) {}
      readAt(time: number): number {
        let pence = 0;
        for (let at = this.since + 60_000; at <= time; at += 1_800_000) pence += 90;
        return pence;
      }
    }`,
  },
};

/** A test in which `stay` checks out at a time on 5 March, of a car that came in at 09:00. */
function shownBy(body: string): string {
  return `import { checkOut } from '../src/car-park';
    const at = (time: string) => new Date(time.includes('T') ? time : '2024-03-05T' + time + 'Z');
    const car = { plate: 'A1', vehicle: 'car', card: '12345678', enteredAt: at('09:00') };
    const prices = { freeMinutes: 0, firstHour: 1, laterHour: 1, wholeDay: 9, lostTicket: 9 };
    const stay = (until: string, ticket = {}, options = {}) =>
      checkOut({ ...car, ...ticket }, { charge() {}, now: () => at(until).getTime(), ...options });
    it('shows it', () => { ${body} });`;
}

const costs = (stay: string, total: string) => `expect(${stay}).toContain('Total £${total}');`;
const mistake = (change: [string, string], body: string) => ({
  files: files(swap(rewritten, change)),
  shownBy: shownBy(body),
});
const LAST_NIGHT = "enteredAt: at('2024-03-04T22:00Z')";

export const wrong = {
  'the oddity is mended for vans': mistake(
    ['Math.max(entered, midnight)', "(vehicle === 'van' ? entered : Math.max(entered, midnight))"],
    costs(`stay('02:00', { vehicle: 'van', ${LAST_NIGHT} })`, '7.00'),
  ),
  'the last free minute is charged': mistake(
    ['minutes <= tariff', 'minutes < tariff'],
    costs("stay('09:15')", '0.00'),
  ),
  'a part of a minute counts': mistake(
    ['const minutes = Math.floor', 'const minutes = Math.ceil'],
    costs("stay('09:15:30')", '0.00'),
  ),
  "a van has a car's limit": mistake(
    [
      'Math.min(hourly, tariff.wholeDay)',
      "Math.min(hourly, tariff.wholeDay / (vehicle === 'van' ? 2 : 1))",
    ],
    costs("stay('20:00', { vehicle: 'van' })", '24.00'),
  ),
  'a free stay is sent to the bank': mistake(
    ['if (pence) charge', 'charge'],
    "const charge = jest.fn(); stay('09:05', {}, { charge }); expect(charge).not.toHaveBeenCalled();",
  ),
  "the gateway's error is swallowed": mistake(
    [
      'if (pence) charge(ticket.card, pence);',
      'try { if (pence) charge(ticket.card, pence); } catch {}',
    ],
    "expect(() => stay('10:00', {}, { charge() { throw new Error('Declined'); } })).toThrow();",
  ),
  'the free minutes ignore the tariff that is handed over': mistake(
    ['tariff.freeMinutes', 'usual.freeMinutes'],
    costs("stay('09:05', {}, { tariff: prices })", '0.01'),
  ),
  'the options of one call are kept for the next': {
    files: files(withRealWorld('Object.assign(real, options)')),
    shownBy: shownBy(`stay('10:00', {}, { tariff: prices }); ${costs("stay('10:00')", '2.00')}`),
  },
  'an electric vehicle gets the evening free': mistake(
    ['(out - entered) / 60_000', '(out - Math.max(entered, out - (out % DAY))) / 60_000'],
    costs(`stay('02:00', { vehicle: 'electric', ${LAST_NIGHT} })`, '7.20'),
  ),
  'an electric vehicle cannot lose its ticket': mistake(
    ['if (lost)', "if (lost && vehicle !== 'electric')"],
    costs("stay('10:00', { vehicle: 'electric', lost: true })", '25.00'),
  ),
};
