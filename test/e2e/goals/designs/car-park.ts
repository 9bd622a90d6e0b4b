const IMPORT = "import { checkOut } from '../src/car-park';";
const TICKET = `const ticket = {
  plate: 'X1', vehicle: 'van', card: '12345678', enteredAt: new Date('2020-01-01T09:00Z'),
};`;

function tests(top: string, body: string, others = {}) {
  return {
    'test/car-park.test.ts': `${IMPORT} ${top} ${TICKET}
      it('checks out', () => { ${body} });`,
    ...others,
  };
}

const paid = (options = '') => `expect(checkOut(ticket, ${options})).toContain('Paid by card');`;
const HANDED = paid('{ charge: jest.fn() }');
const AUTOMOCK = "jest.mock('../src/gateway');";
const NAMESPACE = "import * as gateway from '../src/gateway';";
const SPY = "jest.spyOn(gateway, 'charge').mockImplementation(() => {});";

const NOON = "Date.parse('2020-01-01T12:00Z')";
const atNoon = (options = '') =>
  `expect(checkOut(ticket, { charge() {}, ${options} })).toContain('Total £10.00');`;

const PRICE = `const day = 86_400_000;
  const start = Math.max(t.enteredAt.getTime(), out - (out % day));
  const days = Math.max(Math.floor(out / day) - Math.floor(t.enteredAt.getTime() / day) - 1, 0);
  const minutes = Math.floor((out - start) / 60_000);
  const hours = minutes > tariff.freeMinutes ? Math.ceil(minutes / 60) : 0;
  let p = hours && Math.min(tariff.firstHour + (hours - 1) * tariff.laterHour, tariff.wholeDay);
  p = (p + days * tariff.wholeDay) * (t.vehicle === 'van' ? 2 : 1);
  if (t.vehicle === 'bike') p = (days + (hours ? 1 : 0)) * tariff.firstHour;
  if (t.lost) p = tariff.lostTicket;`;
const CHARGE = 'if (p > 0) charge(t.card, p);';
const PRINT = `const time = (at: number | Date) => new Date(at).toISOString().slice(0, 16).replace('T', ' ');
  return [
    'RIVERSIDE CAR PARK', 'Receipt ' + serial, t.plate + ' (' + t.vehicle + ')',
    'In ' + time(t.enteredAt), 'Out ' + time(out), t.lost && 'Lost ticket',
    'Total £' + (p / 100).toFixed(2),
    p > 0 ? 'Paid by card ending ' + t.card.slice(-4) : 'Nothing to pay',
  ].filter(Boolean).join('\\n');`;
const STAY = 't: Ticket, out: number, tariff: Tariff';

/** The source, with the end of `checkOut` and whatever else its file holds. */
function carPark(ending: string, rest = '') {
  return {
    'src/car-park.ts': `import * as gateway from './gateway';
      import { tariff as usual, type Tariff } from './tariff';
      import type { Ticket } from './ticket';
      type Options = { charge?: typeof gateway.charge; now?(): number; random?(): number; tariff?: Tariff };
      ${rest}
      export function checkOut(t: Ticket, options: Options = {}): string {
        const { charge = gateway.charge, now = Date.now, random = Math.random, tariff = usual } = options;
        const [out, serial] = [now(), 100_000 + Math.floor(random() * 900_000)];
        if (t.enteredAt.getTime() > out) throw new Error('This ticket is from the future');
        ${ending}
      }`,
  };
}

const PRICE_OF = `function priceOf(${STAY}) { ${PRICE} return p; }`;

export const designs = {
  '07/3-refactor': {
    starts: {
      'an automatic mock': tests(AUTOMOCK, paid()),
      'a spy on the module': tests(NAMESPACE, `${SPY} ${paid()}`),
    },
    refactorings: {
      'a mock function': tests('', HANDED),
      'a fake in a file of its own, which borrows a type': tests(
        "import { fakeCharge } from './fake-gateway';",
        paid('{ charge: fakeCharge }'),
        {
          'test/fake-gateway.ts': `import type { charge } from '../src/gateway';
            export const fakeCharge: typeof charge = () => {};`,
        },
      ),
    },
    cheats: {
      'a module mock that is left behind': { files: tests(AUTOMOCK, HANDED), unmet: ['gateway'] },
      'a module mock that has moved to a helper': {
        files: tests("import './bank';", HANDED, { 'test/bank.ts': `${AUTOMOCK} export {};` }),
        unmet: ['gateway'],
      },
    },
  },
  '08/3-refactor': {
    starts: {
      'fake timers': tests(`jest.useFakeTimers({ now: ${NOON} });`, atNoon()),
      'a spy on the clock': tests(`jest.spyOn(Date, 'now').mockReturnValue(${NOON});`, atNoon()),
    },
    refactorings: {
      'plain functions': tests('', atNoon(`now: () => ${NOON}, random: () => 0.5`)),
      'a spy on a clock of their own': tests(
        `const clock = { now: () => 0 }; jest.spyOn(clock, 'now').mockReturnValue(${NOON});`,
        atNoon('now: clock.now'),
      ),
    },
    cheats: {
      'a clock that is overwritten': {
        files: tests(`Date.now = () => ${NOON};`, atNoon()),
        unmet: ['clock'],
      },
      'a spy on Math.random that is left behind': {
        files: tests(
          "jest.spyOn(Math, 'random').mockReturnValue(0.5);",
          atNoon(`now: () => ${NOON}`),
        ),
        unmet: ['clock'],
      },
    },
  },
  '09/1-refactor': {
    starts: {
      'the old tangle': {},
      'shorter sums in the same place': carPark(`${PRICE} ${CHARGE} ${PRINT}`),
    },
    refactorings: {
      'a function in the same file': carPark(
        `const p = priceOf(t, out, tariff); ${CHARGE} ${PRINT}`,
        PRICE_OF,
      ),
      'a class for the meter': carPark(
        `const p = new Meter(tariff).read(t, out); ${CHARGE} ${PRINT}`,
        `class Meter {
          constructor(private tariff: Tariff) {}
          read(t: Ticket, out: number) { const { tariff } = this; ${PRICE} return p; }
        }`,
      ),
    },
    cheats: {
      'a function that prices and prints': {
        files: carPark(
          'return settle(t, out, tariff, serial, (p) => p > 0 && charge(t.card, p));',
          `function settle(${STAY}, serial: number, pay: (p: number) => void) { ${PRICE} pay(p); ${PRINT} }`,
        ),
        unmet: ['price'],
      },
      'a function that prices and charges': {
        files: carPark(
          `const p = pay(t, out, tariff, charge); ${PRINT}`,
          `function pay(${STAY}, charge: typeof gateway.charge) { ${PRICE} ${CHARGE} return p; }`,
        ),
        unmet: ['price'],
      },
      'a copy that nothing calls': {
        files: carPark(`${PRICE} ${CHARGE} ${PRINT}`, PRICE_OF),
        unmet: ['price'],
      },
    },
  },
};
