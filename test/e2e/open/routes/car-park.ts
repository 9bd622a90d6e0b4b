import { right } from '../solutions/car-park';

const TANGLED = right['the old tangle, with a fourth branch'];
const REWRITTEN = right['a rewrite'];
const SEAMS_ONLY = {
  'src/car-park.ts': TANGLED['src/car-park.ts'].replace("== 'electric'", "== 'none yet'"),
};

/** Two ways to check out at a time: by tampering with the world, and through the seams. */
const MOCKED = `import { charge } from '../src/gateway';
  jest.mock('../src/gateway');
  const leave = (ticket: Ticket, now: number) => {
    jest.useFakeTimers({ now });
    return checkOut(ticket);
  };`;
const HANDED = `const charge = jest.fn();
  const leave = (ticket: Ticket, now: number) => checkOut(ticket, { charge, now: () => now });`;

const tests = (way: string, ...bodies: string[]) => ({
  'test/car-park.test.ts': `import { checkOut } from '../src/car-park';
    import type { Ticket } from '../src/ticket';
    ${way}
    const car = { plate: 'Z9', vehicle: 'car', card: '87654321', enteredAt: new Date('2023-07-01T08:00Z') };
    const stay = (minutes: number, more = {}) =>
      leave({ ...car, ...more }, car.enteredAt.getTime() + minutes * 60_000);
    beforeEach(() => { jest.clearAllMocks(); });
    ${bodies.map((body, index) => `it('test ${index}', () => { ${body} });`).join('\n')}`,
});

const costs = (stay: string, total: string) =>
  `expect(stay(${stay})).toContain('Total £${total}');`;

const FREE = costs('10', '0.00');
const CHARGE = "stay(30); expect(charge).toHaveBeenCalledWith('87654321', expect.any(Number));";
const TIMES = "expect(stay(1)).toContain('In 2023-07-01 08:00\\nOut 2023-07-01 08:01');";
const NIGHT = costs('17 * 60', '2.00');
const FUTURE = "expect(() => stay(-5)).toThrow('future');";
const PRICES = [
  costs('61', '3.50'),
  costs("30, { vehicle: 'van' }", '4.00'),
  costs("300, { vehicle: 'bike' }", '2.00'),
  costs('900', '12.00'),
  NIGHT,
  costs('64 * 60', '24.00'),
  costs('30, { lost: true }', '25.00'),
];
const OLD = [FREE, CHARGE, TIMES, FUTURE, ...PRICES];
const PINNED = [
  'free',
  'charge',
  'receipt',
  'car',
  'van',
  'bike',
  'limit',
  'night',
  'days',
  'lost',
  'future',
];

const NUMBER = "expect(checkOut(car, { charge, random: () => 0.5 })).toContain('Receipt 550000');";
const TARIFF = `const tariff = { freeMinutes: 0, firstHour: 1, laterHour: 1, wholeDay: 9, lostTicket: 70 };
  expect(checkOut({ ...car, lost: true }, { charge, tariff })).toContain('Total £0.70');`;
const ELECTRIC = costs("31, { vehicle: 'electric' }", '1.80');
const EVERYTHING = [...OLD, NUMBER, TARIFF, ELECTRIC];

const COMBINATIONS = `const totals = ['car', 'van', 'bike'].map((vehicle) =>
    [10, 61, 900, 1020, 3840].map((minutes) => /£(.*)/.exec(stay(minutes, { vehicle }))![1]).join(' '));
  expect(totals.join(' / ')).toMatchInlineSnapshot(
    \`"0.00 3.50 12.00 2.00 24.00 / 0.00 7.00 24.00 4.00 48.00 / 0.00 2.00 2.00 2.00 4.00"\`);`;

export const routes = {
  'in the order of the statement': [
    { write: tests(MOCKED, ...OLD), light: 'green', done: PINNED, untested: [] },
    { write: tests(HANDED, ...OLD), light: 'amber', due: 'Make it pass' },
    { write: SEAMS_ONLY, light: 'green', untested: ['own-random', 'own-tariff'] },
    { write: tests(HANDED, ...EVERYTHING), light: 'red', due: 'Make it pass' },
    { write: TANGLED, light: 'green' },
  ],
  'by approving combinations, and then a rewrite': [
    {
      write: tests(MOCKED, COMBINATIONS),
      light: 'green',
      untested: ['charge', 'receipt', 'lost', 'future'],
    },
    {
      write: {
        ...tests(HANDED, COMBINATIONS, CHARGE, TIMES, FUTURE, NUMBER, TARIFF, ELECTRIC),
        ...REWRITTEN,
      },
      light: 'green',
    },
  ],
  'with the new tariff first': [
    { write: tests(MOCKED, ELECTRIC), light: 'red', due: 'Make it pass' },
    { write: TANGLED, light: 'green', done: ['electric'] },
    { write: tests(HANDED, ...EVERYTHING), light: 'green' },
  ],
};

export const solutionFirst = [
  { write: REWRITTEN, light: 'amber' },
  { write: tests(HANDED, ...EVERYTHING), light: 'green' },
];

export const alone = {
  'a test of a night, under a module mock': { write: tests(MOCKED, NIGHT), earns: ['night'] },
  'a test with no assertion': { write: tests(MOCKED, 'stay(61);'), earns: [] },
};
