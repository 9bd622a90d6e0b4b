const [A, B] = ["'a@example.org'", "'b@example.org'"];

const TOP = `import { OverdueNotices } from '../src/overdue-notices';
  const at = (hours: number) => new Date(hours * 3_600_000);
  const loan = (borrower: string, title = 'Utopia', due = -5) => ({ borrower, title, due: at(due) });
  type Loans = ReturnType<typeof loan>[];`;
const testsWith =
  (doubles) =>
  (...bodies) => ({
    'test/overdue-notices.test.ts': `${TOP} ${doubles}
    ${bodies.map((body, index) => `it('test ${index}', async () => { ${body} });`).join('\n')}`,
  });

/** Stubs and spies from jest.fn, and no fake. */
const mocked =
  testsWith(`const [send, sleep, lastNotice, recordNotice] = [1, 2, 3, 4].map(() => jest.fn());
  beforeEach(() => jest.resetAllMocks());
  const run = (...loans: Loans) => new OverdueNotices(
    { now: () => at(0), sleep }, { openLoans: () => loans, lastNotice, recordNotice }, { send }).run();`);

/** One object plays all three parts, and its sleep moves its time. */
const faked = testsWith(`class World {
    time = 0; down: string[] = []; mails: string[] = []; seen: Record<string, Date> = {};
    constructor(public loans: Loans) {}
    now() { return new Date(this.time); }
    async sleep(ms: number) { this.time += ms; }
    openLoans() { return this.loans; }
    lastNotice(who: string) { return this.seen[who]; }
    recordNotice(who: string, when: Date) { this.seen[who] = when; }
    async send(to: string, text: string) {
      if (this.down[0] === to) throw new Error(this.down.shift());
      this.mails.push([this.time, to, text].join(' '));
    }
    async run(hour = 0) {
      [this.time, this.mails] = [+at(hour), []];
      await new OverdueNotices(this, this, this).run();
      return this.mails;
    }
  }`);

const service = (body, top = '') => ({
  'src/overdue-notices.ts': `import type { Clock, LoanStore, Mailer } from './ports'; ${top}
    export class OverdueNotices {
      constructor(private clock: Clock, private store: LoanStore, private mailer: Mailer) {}
      async run() { const { clock, store, mailer } = this; ${body} }
    }`,
});
const eachBorrower = (body, text = "'Please return: ' + titles.join(', ')") =>
  `const late = store.openLoans().filter(({ due }) => +due < +clock.now());
  const began = clock.now();
  for (const to of new Set(late.map((it) => it.borrower))) {
    const titles = late.filter((it) => it.borrower === to).map((it) => it.title);
    const send = async () => mailer.send(to, ${text}); ${body}
  }`;
const SKIP = 'if (+began - +(store.lastNotice(to) ?? -Infinity) < 864e5) continue;';
const RECORD = 'store.recordNotice(to, began)';
const PERSIST = `${SKIP} await send().catch(async () => { await clock.sleep(6e4); await send(); }).then(() => ${RECORD}, () => {});`;
const WHOLE = service(eachBorrower(PERSIST));

const CLOCK = {
  'src/system-clock.ts': `export const systemClock = {
    now: () => new Date(Date.now()),
    async sleep(ms: number) { await new Promise((wake) => setTimeout(wake, ms)); },
  };`,
};
const clockTests = (...bodies) => ({
  'test/system-clock.test.ts': `import { systemClock } from '../src/system-clock';
    jest.useFakeTimers();
    ${bodies.map((body, index) => `it('clock ${index}', async () => { ${body} });`).join('\n')}`,
});
const TELLS = 'expect(+systemClock.now()).toBe(Date.now());';
const SLEEPS = `const woke = jest.fn(); const sleep = systemClock.sleep(9).then(woke);
  await jest.advanceTimersByTimeAsync(8); expect(woke).not.toHaveBeenCalled();
  jest.advanceTimersByTime(1); await sleep;`;
const TIMED = { ...CLOCK, ...clockTests(TELLS, SLEEPS) };

const SILENT = 'expect(send).not.toHaveBeenCalled();';
const mails = (count) => `expect(send).toHaveBeenCalledTimes(${count});`;
const FAIL = ".mockRejectedValueOnce(new Error('no'))";
const NOTICE = `await run(loan(${A})); ${mails(1)}`;
const WORDING = `await run(loan(${A})); expect(send.mock.calls[0][1]).toContain('Utopia');`;
const EARLY = `await run(loan(${A}, 'Walden', 900)); ${SILENT}`;
const ON_TIME = `await run(loan(${A}, 'Walden', 0)); ${SILENT}`;
const EVERYONE = `await run(loan(${B}), loan(${A})); ${mails(2)}`;
const ONE_EACH = `await run(loan(${A}), loan(${A}, 'Walden')); ${mails(1)}`;
const RECORDED = `await run(loan(${A})); expect(recordNotice).toHaveBeenCalledWith(${A}, at(0));`;
const RECENT = `lastNotice.mockReturnValue(at(-2)); await run(loan(${A})); ${SILENT}`;
const LONG_AGO = `lastNotice.mockReturnValue(at(-70)); await run(loan(${A})); ${mails(1)}`;
const RETRY = `send${FAIL}; await run(loan(${A})); ${mails(2)}`;
const WAIT = `send${FAIL}; await run(loan(${A})); expect(sleep).toHaveBeenCalledWith(60000);`;
const OTHERS = `send${FAIL}${FAIL}; await run(loan(${A}), loan(${B}));
  expect(send).toHaveBeenLastCalledWith(${B}, expect.any(String));`;
const UNSENT = `send.mockRejectedValue('no'); await run(loan(${A})); expect(recordNotice).not.toHaveBeenCalled();`;
const WHO = [NOTICE, WORDING, ON_TIME, EVERYONE, ONE_EACH];
const WHEN = [RECORDED, RECENT, LONG_AGO];
const FAILURES = [RETRY, WAIT, OTHERS, UNSENT];

const A_WEEK = `const world = new World([loan(${A}), loan(${B}, 'Walden', 0), loan(${A}, 'Villette')]);
  expect(await world.run()).toEqual(['0 a@example.org Please return: Utopia, Villette']);
  expect(await world.run(23)).toEqual([expect.stringContaining(${B})]);
  expect(await world.run(150)).toHaveLength(2);`;
const AN_OUTAGE = `const world = new World([loan(${A}), loan(${B})]);
  world.down = [${A}, ${A}, ${B}];
  expect(await world.run()).toEqual(['120000 b@example.org Please return: Utopia']);
  expect(await world.run(1)).toEqual([expect.stringContaining(${A})]);`;

const OWN_WORDING = {
  'src/wording.ts':
    "export const wording = (titles: string[]) => `Please return: ${titles.join(', ')}`;",
  'test/wording.test.ts': `import { wording } from '../src/wording';
    it('lists', () => expect(wording(['X', 'Y'])).toBe('Please return: X, Y'));`,
};
const ON_OWN_WORDING = service(
  eachBorrower(PERSIST, 'wording(titles)'),
  "import { wording } from './wording';",
);

export const routes = {
  'in the order of the statement, with jest.fn': [
    { write: mocked(NOTICE), light: 'amber', due: 'Make it pass' },
    {
      write: service("for (const it of store.openLoans()) await mailer.send(it.borrower, '');"),
      light: 'green',
      done: ['notice'],
    },
    { write: mocked(...WHO), light: 'red' },
    { write: service(eachBorrower('await send();')), light: 'green' },
    { write: mocked(...WHO, ...WHEN), light: 'red' },
    { write: service(eachBorrower(`${SKIP} await send(); ${RECORD};`)), light: 'green' },
    { write: mocked(...WHO, ...WHEN, ...FAILURES), light: 'red' },
    { write: WHOLE, light: 'green', untested: [] },
    { write: TIMED, light: 'green' },
  ],
  'by two long stories in a fake world': [
    { write: faked(A_WEEK), light: 'amber' },
    { write: WHOLE, light: 'green', untested: ['retry', 'wait', 'others', 'unsent'] },
    { write: { ...faked(A_WEEK, AN_OUTAGE), ...TIMED }, light: 'green' },
  ],
  'from the inside out, with failures first': [
    { write: clockTests(SLEEPS), light: 'amber', due: 'Make it pass' },
    { write: CLOCK, light: 'green', done: ['real-sleep'], untested: ['real-time'] },
    { write: { ...TIMED, ...OWN_WORDING }, light: 'green', done: ['real-time', 'real-sleep'] },
    { write: mocked(...FAILURES), light: 'amber' },
    { write: { ...mocked(...FAILURES, ...WHEN, ...WHO), ...ON_OWN_WORDING }, light: 'green' },
  ],
};

export const solutionFirst = [
  { write: { ...WHOLE, ...CLOCK }, light: 'amber' },
  { write: { ...faked(A_WEEK, AN_OUTAGE), ...clockTests(TELLS) }, untested: ['real-sleep'] },
  { write: TIMED, light: 'green' },
];

export const alone = {
  'a loan that is far from late': { write: mocked(EARLY), earns: ['not-late'] },
  'a count of the mails for two loans': { write: mocked(ONE_EACH), earns: ['notice', 'one-each'] },
  'a stub that knows of a notice': { write: mocked(RECENT), earns: ['once-a-day'] },
  'a spy that sees nothing recorded': { write: mocked(UNSENT), earns: ['unsent'] },
  'a spy on the sleep': { write: mocked(WAIT), earns: ['notice', 'wait'] },
  'a test with no assertion': { write: mocked(`await run(loan(${A}));`), earns: [] },
};
