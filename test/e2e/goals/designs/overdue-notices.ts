/** A service whose run() has `now` to hand, and `late` unless the loans are read elsewhere. */
const service = (body, below = '', late = 'store.openLoans().filter((it) => it.due < now)') => ({
  'src/overdue-notices.ts': `import type { Clock, Loan, LoanStore, Mailer } from './ports';
    export class OverdueNotices {
      constructor(private clock: Clock, private store: LoanStore, private mailer: Mailer) {}
      async run() {
        const { clock, store, mailer } = this;
        const now = clock.now();
        const late = ${late};
        ${body}
      }
    }
    const borrowers = (loans: Loan[]) => [...new Set(loans.map((it) => it.borrower))];
    const text = (loans: Loan[], to: string) =>
      'Please return: ' + loans.filter((it) => it.borrower === to).map((it) => it.title).join(', ');
    ${below}`,
});

const CLOCK = '{ now: () => new Date(5), sleep: jest.fn() }';
const loans = (due) => `[{ borrower: 'a@example.org', title: 'Utopia', due: new Date(${due}) }]`;
const store = (due) =>
  `{ lastNotice: jest.fn(), recordNotice: jest.fn(), openLoans: () => ${loans(due)} }`;
const build = (due) => `new OverdueNotices(${CLOCK}, ${store(due)}, { send })`;
const buildShort = (due) => `new OverdueNotices({ now: () => new Date(5), sleep },
  { lastNotice, recordNotice, openLoans: () => ${loans(due)} }, { send })`;
const SPIES = 'const sleep = jest.fn(), lastNotice = jest.fn(), recordNotice = jest.fn();';
const DOUBLES = `const clock = ${CLOCK}; const storeWith = (due: number) => (${store('due')});`;
const MAKE = `const make = (due: number) => ${build('due')};`;
const tests = (above, serviceFor) => ({
  'test/overdue-notices.test.ts': `import { OverdueNotices } from '../src/overdue-notices';
    let send: jest.Mock;
    beforeEach(() => { send = jest.fn(); });
    ${above}
    it('mails', async () => { await ${serviceFor(4)}.run(); expect(send).toHaveBeenCalled(); });
    it('waits', async () => { await ${serviceFor(5)}.run(); expect(send).not.toHaveBeenCalled(); });`,
});

const SEND = 'await mailer.send(to, text(late, to));';
const gathering = (gather, send = `for (const to of all) ${SEND}`, below = '') =>
  service(`const all = new Set<string>(); ${gather} ${send}`, below);
const GATHER = 'for (const it of late) all.add(it.borrower);';

const daily = (isRecent, below = '', above = '') =>
  service(
    `for (const to of borrowers(late)) {
      const last = +(store.lastNotice(to) ?? -Infinity), age = +now - last; ${above}
      if (${isRecent}) continue;
      ${SEND} store.recordNotice(to, now);
    }`,
    below,
  );

const retrying = (send, below = '', late?) =>
  service(
    `for (const to of borrowers(late)) {
      if (+now - +(store.lastNotice(to) ?? -Infinity) < 864e5) continue;
      const mail = text(late, to); ${send} store.recordNotice(to, now);
    }`,
    below,
    late,
  );
const tryTwice = (wait) =>
  `try { await mailer.send(to, mail); } catch { await ${wait}; await mailer.send(to, mail); }`;
const DELIVER = 'await deliver(mailer, clock, to, mail);';
const deliver = (wait) =>
  `async function deliver(mailer: Mailer, clock: Clock, to: string, mail: string) { ${tryTwice(wait)} }`;
const PAUSE = 'const pause = (clock: Clock, ms: number) => clock.sleep(ms);';

export const designs = {
  '02/3-refactor': {
    starts: {
      copies: tests('', build),
      'copies that share their spies': tests(SPIES, buildShort),
    },
    refactorings: {
      'a function': tests(MAKE, (due) => `make(${due})`),
      'a hook': tests(
        `let due = 0; let notices: OverdueNotices; beforeEach(() => { notices = ${build('due')}; });`,
        (due) => `(due = ${due}, notices)`,
      ),
      'a function that hands back its spies': tests(
        `function setUp(due: number) { ${SPIES} return { notices: ${buildShort('due')}, sleep, recordNotice }; }`,
        (due) => `setUp(${due}).notices`,
      ),
    },
    cheats: {
      'a function that nothing calls': { files: tests(MAKE, build), unmet: ['place', 'repeats'] },
      'shared doubles, and a service in each test': {
        files: tests(DOUBLES, (due) => `new OverdueNotices(clock, storeWith(${due}), { send })`),
        unmet: ['place'],
      },
      'a function that is handed whole doubles': {
        files: tests(
          `const make = (clock: any, store: any) => new OverdueNotices(clock, store, { send });`,
          (due) => `make(${CLOCK}, ${store(due)})`,
        ),
        unmet: ['repeats'],
      },
      'a set-up for each test': {
        files: tests(
          `const make4 = () => ${build(4)}; const make5 = () => ${build(5)};`,
          (due) => `make${due}()`,
        ),
        unmet: ['place', 'repeats'],
      },
    },
  },

  '03/3-refactor': {
    starts: {
      'a forEach before the loop': gathering('late.forEach((it) => all.add(it.borrower));'),
      'a loop before promises side by side': gathering(
        GATHER,
        'await Promise.all([...all].map((to) => mailer.send(to, text(late, to))));',
      ),
    },
    refactorings: {
      'a filter for each borrower': service(`for (const to of borrowers(late)) ${SEND}`),
      'promises side by side': service(
        'await Promise.all(borrowers(late).map((to) => mailer.send(to, text(late, to))));',
      ),
      'a function that sends them all': gathering(
        GATHER,
        'await sendAll(mailer, all, late);',
        `async function sendAll(mailer: Mailer, all: Set<string>, late: Loan[]) { for (const to of all) ${SEND} }`,
      ),
    },
    cheats: {
      'a reduce in place of the first loop': {
        files: gathering('late.reduce((some, it) => some.add(it.borrower), all);'),
        unmet: ['loop'],
      },
      'a map in place of the first loop': {
        files: gathering('late.map((it) => all.add(it.borrower));'),
        unmet: ['loop'],
      },
      'both jobs moved to one new function': {
        files: service(
          'await remind(mailer, late);',
          `async function remind(mailer: Mailer, late: Loan[]) {
            const all = new Set<string>(); ${GATHER} for (const to of all) ${SEND}
          }`,
        ),
        unmet: ['loop'],
      },
    },
  },

  '05/3-refactor': {
    starts: {
      'a product': daily('age < 24 * 60 * 60 * 1000'),
      'a division': daily('age / 36e5 < 24'),
      'a sum before the comparison': daily('+now < next', '', 'const next = last + 86_400_000;'),
    },
    refactorings: {
      'a constant': daily('age < QUIET', 'const QUIET = 864e5;'),
      'a constant in run()': daily('age < day', '', 'const hour = 36e5, day = 23 * hour + 36e5;'),
      'a constant in hours': daily(
        'hours(age) < QUIET',
        'const QUIET = 24; const hours = (ms: number) => ms / 36e5;',
      ),
      'a function that counts days': daily(
        'days(age) < 1',
        'const days = (ms: number) => ms / 864e5;',
      ),
      '24 of a named hour': daily('age < 24 * HOUR', 'const HOUR = 36e5;'),
    },
    cheats: {
      'a constant that nothing reads': {
        files: daily('age < 864e5', 'const DAY = 864e5;'),
        unmet: ['bare'],
      },
      'the bare number moved to a function': {
        files: daily('isRecent(age)', 'const isRecent = (age: number) => age < 864e5;'),
        unmet: ['bare'],
      },
    },
  },

  '06/3-refactor': {
    starts: {
      'a catch in the loop': retrying(
        'const send = () => mailer.send(to, mail); await send().catch(() => clock.sleep(60 * 1000).then(send));',
      ),
      'a try in the loop, and loans that are read elsewhere': retrying(
        tryTwice('clock.sleep(60_000)'),
        'const lateIn = (store: LoanStore, now: Date) => store.openLoans().filter((it) => it.due < now);',
        'lateIn(store, now)',
      ),
    },
    refactorings: {
      'a function that retries anything': retrying(
        'await twice(() => mailer.send(to, mail), clock);',
        `const SECOND = 1000;
        const twice = (act: () => Promise<void>, clock: Clock) => act().catch(() => clock.sleep(60 * SECOND).then(act));`,
      ),
      'a mailer around the mailer': retrying(
        'await patient(mailer, clock).send(to, mail);',
        `const patient = (mailer: Mailer, clock: Clock, wait = 60_000): Mailer => ({
          async send(to, mail) { ${tryTwice('clock.sleep(wait)')} },
        });`,
      ),
      'a wait in minutes': retrying(
        DELIVER,
        `const minutes = (count: number) => count * 60_000; ${deliver('clock.sleep(minutes(1))')}`,
      ),
    },
    cheats: {
      'a name alone': {
        files: retrying(tryTwice('clock.sleep(WAIT)'), 'const WAIT = 60_000;'),
        unmet: ['chooses'],
      },
      'a function around the sleep alone': {
        files: retrying(tryTwice('pause(clock, 60_000)'), PAUSE),
        unmet: ['chooses', 'name'],
      },
      'a constant that nothing reads': {
        files: retrying(DELIVER, `const WAIT = 60_000; ${deliver('clock.sleep(1000 * 60)')}`),
        unmet: ['name'],
      },
    },
  },
};
