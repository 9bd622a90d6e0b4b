import { unmetGoals } from '../support/goals';

const unmet = (step, design) => unmetGoals('overdue-notices', step, design);

/** A service whose run() has `late` and `now` to hand. */
const service = (body, below = '') => ({
  'src/overdue-notices.ts': `import type { Clock, Loan, LoanStore, Mailer } from './ports';
    export class OverdueNotices {
      constructor(private clock: Clock, private store: LoanStore, private mailer: Mailer) {}
      async run() {
        const { clock, store, mailer } = this;
        const now = clock.now();
        const late = store.openLoans().filter((it) => it.due < now);
        ${body}
      }
    }
    const borrowers = (loans: Loan[]) => [...new Set(loans.map((it) => it.borrower))];
    const text = (loans: Loan[], to: string) =>
      'Please return: ' + loans.filter((it) => it.borrower === to).map((it) => it.title).join(', ');
    ${below}`,
});

describe('the goals of the shared set-up', () => {
  const ONE_PLACE = 'The tests build the service in one place';
  const NO_REPEATS = 'No test repeats the parts of a double that it does not need';
  const CLOCK = '{ now: () => new Date(5), sleep: jest.fn() }';
  const store = (due) => `{ lastNotice: jest.fn(), recordNotice: jest.fn(),
    openLoans: () => [{ borrower: 'a@example.org', title: 'Utopia', due: new Date(${due}) }] }`;
  const build = (due) => `new OverdueNotices(${CLOCK}, ${store(due)}, { send })`;
  const tests = (above, serviceFor) => ({
    ...service('for (const it of late) await mailer.send(it.borrower, text(late, it.borrower));'),
    'test/overdue-notices.test.ts': `import { OverdueNotices } from '../src/overdue-notices';
      let send: jest.Mock;
      beforeEach(() => { send = jest.fn(); });
      ${above}
      it('mails', async () => { await ${serviceFor(4)}.run(); expect(send).toHaveBeenCalled(); });
      it('waits', async () => { await ${serviceFor(5)}.run(); expect(send).not.toHaveBeenCalled(); });`,
  });

  it.each([
    [
      'a function',
      tests(`const make = (due: number) => ${build('due')};`, (n) => `make(${n})`),
      [],
    ],
    [
      'a hook',
      tests(
        `let due = 0; let notices: OverdueNotices; beforeEach(() => { notices = ${build('due')}; });`,
        (n) => `(due = ${n}, notices)`,
      ),
      [],
    ],
    ['copies', tests('', build), [ONE_PLACE, NO_REPEATS]],
  ])('judge %s', async (_, design, goals) => {
    expect(await unmet(2, design)).toEqual(goals);
  });
});

describe('the goal of gathering apart from sending', () => {
  it.each([
    [
      'a filter for each borrower',
      'for (const to of borrowers(late)) await mailer.send(to, text(late, to));',
      [],
    ],
    [
      'promises side by side',
      'await Promise.all(borrowers(late).map((to) => mailer.send(to, text(late, to))));',
      [],
    ],
    [
      'a forEach before the loop',
      `const all = new Set<string>(); late.forEach((it) => all.add(it.borrower));
      for (const to of all) await mailer.send(to, text(late, to));`,
      ['The function that sends mail holds one loop at most'],
    ],
  ])('judges %s', async (_, body, goals) => {
    expect(await unmet(3, service(body))).toEqual(goals);
  });
});

const daily = ({
  isRecent = 'age < 864e5',
  send = 'await mailer.send(to, text(late, to));',
  below = '',
}) =>
  service(
    `for (const to of borrowers(late)) {
      const age = +now - +(store.lastNotice(to) ?? -Infinity);
      if (${isRecent}) continue;
      ${send}
      store.recordNotice(to, now);
    }`,
    below,
  );

describe('the goal of the named day', () => {
  const BARE = 'The comparison of times holds no bare count of milliseconds';

  it.each([
    ['age < QUIET', 'const QUIET = 864e5;', []],
    ['hours(age) < QUIET', 'const QUIET = 24; const hours = (ms: number) => ms / 36e5;', []],
    ['days(age) < 1', 'const days = (ms: number) => ms / 864e5;', []],
    ['age < 24 * HOUR', 'const HOUR = 36e5;', []],
    ['age < 24 * 60 * 60 * 1000', '', [BARE]],
    ['age / 36e5 < 24', '', [BARE]],
  ])('judges %s', async (isRecent, below, goals) => {
    expect(await unmet(5, daily({ isRecent, below }))).toEqual(goals);
  });
});

describe('the goals of the second try', () => {
  const APART = 'The function that reads the loans does not do the waiting';
  const NAMED = 'The length of the wait has a name';

  it.each([
    [
      'a function that retries anything',
      'await twice(() => mailer.send(to, text(late, to)), clock);',
      `const SECOND = 1000;
      const twice = (act: () => Promise<void>, clock: Clock) => act().catch(() => clock.sleep(60 * SECOND).then(act));`,
      [],
    ],
    [
      'a mailer around the mailer',
      'await patient(mailer, clock).send(to, text(late, to));',
      `const patient = (inner: Mailer, clock: Clock, wait = 60_000): Mailer => ({
        async send(...mail) {
          try { await inner.send(...mail); } catch { await clock.sleep(wait); await inner.send(...mail); }
        },
      });`,
      [],
    ],
    [
      'a catch in the loop',
      'const send = () => mailer.send(to, text(late, to)); await send().catch(() => clock.sleep(60 * 1000).then(send));',
      '',
      [APART, NAMED],
    ],
  ])('judge %s', async (_, send, below, goals) => {
    expect(await unmet(6, daily({ send, below }))).toEqual(goals);
  });
});
