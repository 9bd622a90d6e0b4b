// Right and plausibly wrong solutions of Overdue notices, written from its statement alone.

function swap(source: string, piece: string, replacement: string): string {
  if (!source.includes(piece)) throw new Error(`Not in the solution: ${piece}`);
  return source.replace(piece, () => replacement);
}

const plainClock = `import type { Clock } from './ports';

export const systemClock: Clock = {
  now: () => new Date(),
  sleep: (ms) => new Promise((resolve) => setTimeout(resolve, ms)),
};
`;

const files = (service: string, clock = plainClock) => ({
  'src/overdue-notices.ts': service,
  'src/system-clock.ts': clock,
});

/** The service, with these methods. */
const service = (methods: string) => `import type { Clock, LoanStore, Mailer } from './ports';

const DAY = 24 * 60 * 60 * 1000;

export class OverdueNotices {
  constructor(
    private readonly clock: Clock,
    private readonly store: LoanStore,
    private readonly mailer: Mailer,
  ) {}

  ${methods}
}
`;

const grouped = service(`async run(): Promise<void> {
    const now = this.clock.now();
    for (const [borrower, titles] of this.lateTitles(now)) {
      const last = this.store.lastNotice(borrower);
      if (last && now.getTime() - last.getTime() < DAY) continue;
      const text = 'Please return: ' + titles.join(', ');
      if (await this.deliver(borrower, text)) this.store.recordNotice(borrower, now);
    }
  }

  private lateTitles(now: Date): Map<string, string[]> {
    const late = new Map<string, string[]>();
    for (const { borrower, title, due } of this.store.openLoans()) {
      if (due < now) late.set(borrower, [...(late.get(borrower) ?? []), title]);
    }
    return late;
  }

  private async deliver(to: string, text: string): Promise<boolean> {
    if (await this.attempt(to, text)) return true;
    await this.clock.sleep(60_000);
    return this.attempt(to, text);
  }

  private async attempt(to: string, text: string): Promise<boolean> {
    try {
      await this.mailer.send(to, text);
      return true;
    } catch {
      return false;
    }
  }`);

export const right = {
  'a map of late titles, and one borrower after another': files(grouped),
  'a plan made first, a chain of promises, and a clock that is a class': files(
    service(`run(): Promise<void> {
    const began = this.clock.now().getTime();
    const late = this.store
      .openLoans()
      .filter((loan) => loan.due.getTime() < began)
      .filter((loan) => (this.store.lastNotice(loan.borrower)?.getTime() ?? -Infinity) + DAY <= began);
    return [...new Set(late.map((loan) => loan.borrower))].reduce((before, to) => {
      const titles = late.filter((loan) => loan.borrower === to).map((loan) => loan.title);
      const send = () => this.mailer.send(to, 'Please return: ' + titles.join(', '));
      return before
        .then(send)
        .catch(() => this.clock.sleep(60_000).then(send))
        .then(() => this.store.recordNotice(to, new Date(began)), () => undefined);
    }, Promise.resolve());
  }`),
    `import type { Clock } from './ports';

class SystemClock implements Clock {
  now(): Date {
    return new Date(Date.now());
  }

  async sleep(ms: number): Promise<void> {
    await new Promise<void>((resolve) => {
      globalThis.setTimeout(() => resolve(), ms);
    });
  }
}

export const systemClock = new SystemClock();
`,
  ),
  'a loop of attempts, with every notice recorded at the end': files(
    service(`async run(): Promise<void> {
    const began = this.clock.now();
    const texts: Record<string, string> = {};
    for (const loan of this.store.openLoans()) {
      if (loan.due >= this.clock.now()) continue;
      const text = texts[loan.borrower];
      texts[loan.borrower] = (text ? text + ', ' : 'Please return: ') + loan.title;
    }
    const gone: string[] = [];
    for (const [to, text] of Object.entries(texts)) {
      const last = this.store.lastNotice(to);
      if (last !== undefined && last > new Date(+began - DAY)) continue;
      for (const wait of [0, 60_000]) {
        if (wait) await this.clock.sleep(wait);
        const [result] = await Promise.allSettled([this.mailer.send(to, text)]);
        if (result.status === 'fulfilled') {
          gone.push(to);
          break;
        }
      }
    }
    for (const to of gone) this.store.recordNotice(to, began);
  }`),
  ),
  'asks the store and the clock afresh for each borrower': files(
    service(`async run(): Promise<void> {
    const began = this.clock.now();
    const late = () => this.store.openLoans().filter((loan) => loan.due < began);
    for (const to of new Set(late().map((loan) => loan.borrower))) {
      const last = this.store.lastNotice(to);
      if (last && +this.clock.now() - +last < DAY) continue;
      const titles = late().flatMap((loan) => (loan.borrower === to ? [loan.title] : []));
      if (titles.length > 0) await this.remind(to, 'Please return: ' + titles.join(', '), began, 1);
    }
  }

  private async remind(to: string, text: string, at: Date, retries: number): Promise<void> {
    try {
      await this.mailer.send(to, text);
    } catch {
      if (retries === 0) return;
      await this.clock.sleep(60_000);
      return this.remind(to, text, at, retries - 1);
    }
    this.store.recordNotice(to, at);
  }`),
    `import type { Clock } from './ports';

export const systemClock: Clock = Object.freeze({
  now: () => new Date(),
  sleep: (ms: number) =>
    new Promise<void>((resolve) => {
      const timer = setInterval(() => {
        clearInterval(timer);
        resolve();
      }, ms);
    }),
});
`,
  ),
  'a mailer that retries, and borrowers in the order of their first loan, late or not': {
    'src/retrying.ts': `import type { Clock, Mailer } from './ports';

export const retrying = (mailer: Mailer, clock: Clock): Mailer => ({
  async send(to, text) {
    try {
      await mailer.send(to, text);
    } catch {
      await clock.sleep(60_000);
      await mailer.send(to, text);
    }
  },
});
`,
    ...files(
      "import { retrying } from './retrying';\n" +
        service(`async run(): Promise<void> {
    const loans = this.store.openLoans();
    const now = this.clock.now();
    for (const to of new Set(loans.map((loan) => loan.borrower))) {
      const last = this.store.lastNotice(to);
      const late = loans.filter((loan) => loan.borrower === to && loan.due < now);
      if (late.length === 0 || (last && +now - +last < DAY)) continue;
      try {
        const text = 'Please return: ' + late.map((loan) => loan.title).join(', ');
        await retrying(this.mailer, this.clock).send(to, text);
        this.store.recordNotice(to, now);
      } catch {
        // The next run tries this borrower again.
      }
    }
  }`),
    ),
  },
};

/** A test of the service, whose doubles write all that happens in a log. */
const shows = (body: string) => `import { OverdueNotices } from '../src/overdue-notices';
import type { Loan } from '../src/ports';

const [A, B] = ['a@example.org', 'b@example.org'];
const HOUR = 3_600_000;
const START = Date.UTC(2020, 5, 15, 12);
const loan = (borrower: string, title: string, lateBy = 48 * HOUR): Loan => ({
  borrower,
  title,
  due: new Date(START - lateBy),
});
const later = () => new Promise((resolve) => setTimeout(resolve, 1));

function library(loans: Loan[], failures: Record<string, number> = {}) {
  const log: string[] = [];
  const mails: string[][] = [];
  const notices = new Map<string, Date>();
  const time = { now: START };
  const service = new OverdueNotices(
    {
      now: () => new Date(time.now),
      async sleep(ms) {
        await later();
        time.now += ms;
        log.push('slept ' + ms);
      },
    },
    {
      openLoans: () => [...loans],
      lastNotice: (borrower) => notices.get(borrower),
      recordNotice: (borrower, at) => void notices.set(borrower, at),
    },
    {
      async send(to, text) {
        log.push('send ' + to);
        await later();
        const left = failures[to] ?? 0;
        failures[to] = left - 1;
        if (left > 0) throw new Error('No mail today');
        log.push('gone ' + to);
        mails.push([to, text]);
      },
    },
  );
  return { service, log, mails, notices, time };
}

test('the service keeps to its rules', async () => {
  ${body}
});
`;

/** Runs the service once on these loans, then makes the check. */
const after = (given: string, check: string, before = '') =>
  shows(`const lib = library(${given});${before && '\n  ' + before}
  await lib.service.run();
  ${check}`);

const clockShows = (body: string) => `import { systemClock } from '../src/system-clock';

afterEach(() => {
  jest.useRealTimers();
});

test('the system clock keeps time', async () => {
  jest.useFakeTimers();
  ${body}
});
`;

const changed = (piece: string, replacement: string) => files(swap(grouped, piece, replacement));

const one = "[loan(A, 'Emma')]";
const two = "[loan(A, 'Emma'), loan(B, 'Kim')]";
const mailCount = (count: number) => `expect(lib.mails).toHaveLength(${count});`;
const noticed = (hours: number) => `lib.notices.set(A, new Date(START - ${hours} * HOUR));`;
const onlyB = "expect(lib.mails).toEqual([[B, 'Please return: Kim']]);";
const recent = 'now.getTime() - last.getTime() < DAY';
const record = 'if (await this.deliver(borrower, text)) this.store.recordNotice(borrower, now);';
const retry = 'return this.attempt(to, text);';

/** Starts the mail for each borrower with this line, and ends the run with the other. */
const deferred = (each: string, end: string) =>
  files(
    swap(
      swap(
        grouped,
        'const now = this.clock.now();',
        'const now = this.clock.now();\n    const jobs: (() => Promise<void>)[] = [];',
      ),
      `${record}\n    }`,
      `${each}\n    }\n    ${end}`,
    ),
  );
const job = `jobs.push(async () => {\n        ${record}\n      });`;

const sleeps = clockShows(`let awake = false;
  void systemClock.sleep(500).then(() => (awake = true));
  await jest.advanceTimersByTimeAsync(499);
  expect(awake).toBe(false);
  await jest.advanceTimersByTimeAsync(1);
  expect(awake).toBe(true);`);

export const wrong = {
  'takes a loan for late at the moment that it is due': {
    files: changed('due < now', 'due <= now'),
    shownBy: after("[loan(A, 'Emma', 0)]", mailCount(0)),
  },
  'takes a loan for late only after a whole day': {
    files: changed('due < now', 'Math.floor((+now - +due) / DAY) > 0'),
    shownBy: after("[loan(A, 'Emma', 1)]", mailCount(1)),
  },
  "reads the computer's time to see what is late": {
    files: changed('due < now', 'due < new Date()'),
    shownBy: after("[loan(A, 'Emma', -HOUR)]", mailCount(0)),
  },
  'lists the loans that are not late along with the late ones': {
    files: changed(
      'titles.join',
      'this.store.openLoans().filter((l) => l.borrower === borrower).map((l) => l.title).join',
    ),
    shownBy: after("[loan(B, 'Kim'), loan(B, 'Emma', -HOUR)]", onlyB),
  },
  'sorts the titles': {
    files: changed('titles.join', 'titles.sort().join'),
    shownBy: after(
      "[loan(A, 'Kim'), loan(A, 'Emma')]",
      "expect(lib.mails).toEqual([[A, 'Please return: Kim, Emma']]);",
    ),
  },
  'sorts the borrowers': {
    files: changed('of this.lateTitles(now)', 'of [...this.lateTitles(now)].sort()'),
    shownBy: after(
      "[loan(B, 'Kim'), loan(A, 'Emma')]",
      'expect(lib.mails.map(([to]) => to)).toEqual([B, A]);',
    ),
  },
  'groups only the loans that stand side by side': {
    files: changed(
      'late.get(borrower) ?? []',
      '([...late.keys()].at(-1) === borrower && late.get(borrower)) || []',
    ),
    shownBy: after(
      "[loan(A, 'Emma'), loan(B, 'Kim'), loan(A, 'Ulysses')]",
      "expect(lib.mails[0]).toEqual([A, 'Please return: Emma, Ulysses']);",
    ),
  },
  'waits for more than 24 hours': {
    files: changed('< DAY', '<= DAY'),
    shownBy: after(one, mailCount(1), noticed(24)),
  },
  'mails again on the next day of the calendar': {
    files: changed(recent, 'now.toISOString().slice(0, 10) === last.toISOString().slice(0, 10)'),
    shownBy: after(one, mailCount(0), noticed(23)),
  },
  'rounds the hours since the last notice': {
    files: changed(recent, 'Math.round((+now - +last) / 3_600_000) < 24'),
    shownBy: after(one, mailCount(0), noticed(23.75)),
  },
  'ends the run at a borrower who has had a notice': {
    files: changed('continue;', 'return;'),
    shownBy: after(two, onlyB, noticed(1)),
  },
  'remembers its notices itself in place of asking the store': {
    files: files(
      swap(
        swap(
          swap(grouped, '  async run', '  private sent = new Map<string, Date>();\n\n  async run'),
          'this.store.lastNotice(',
          'this.sent.get(',
        ),
        'recordNotice(borrower, now);',
        'recordNotice(borrower, now), this.sent.set(borrower, now);',
      ),
    ),
    shownBy: after(one, mailCount(0), noticed(1)),
  },
  'reads the clock once, when it is made': {
    files: files(
      swap(
        swap(
          grouped,
          '  ) {}',
          '  ) {\n    this.began = clock.now();\n  }\n\n  private began: Date;',
        ),
        'now = this.clock.now()',
        'now = this.began',
      ),
    ),
    shownBy: after("[loan(A, 'Emma', -HOUR)]", mailCount(1), 'lib.time.now += 2 * HOUR;'),
  },
  'records the time at which the mail went': {
    files: changed('recordNotice(borrower, now)', 'recordNotice(borrower, this.clock.now())'),
    shownBy: after(`${one}, { [A]: 1 }`, 'expect(lib.notices.get(A)).toEqual(new Date(START));'),
  },
  'records a notice that failed twice': {
    files: changed(retry, 'await this.attempt(to, text);\n    return true;'),
    shownBy: after(`${one}, { [A]: 2 }`, 'expect(lib.notices.size).toBe(0);'),
  },
  'does not record a notice that went at the second try': {
    files: changed(retry, 'await this.attempt(to, text);\n    return false;'),
    shownBy: after(`${one}, { [A]: 1 }`, 'expect(lib.notices.has(A)).toBe(true);'),
  },
  'does not wait for the sleep': {
    files: changed('await this.clock.sleep', 'this.clock.sleep'),
    shownBy: after(
      `${one}, { [A]: 1 }`,
      "expect(lib.log).toEqual(['send ' + A, 'slept 60000', 'send ' + A, 'gone ' + A]);",
    ),
  },
  'tries a third time': {
    files: changed(
      retry,
      'if (await this.attempt(to, text)) return true;\n    await this.clock.sleep(60_000);\n    ' +
        retry,
    ),
    shownBy: after(`${one}, { [A]: 2 }`, mailCount(0)),
  },
  'has one second try for the whole run': {
    files: files(
      swap(
        swap(
          grouped,
          '  async run(): Promise<void> {',
          '  private retried = false;\n\n  async run(): Promise<void> {\n    this.retried = false;',
        ),
        'await this.clock.sleep',
        'if (this.retried) return false;\n    this.retried = true;\n    await this.clock.sleep',
      ),
    ),
    shownBy: after(`${two}, { [A]: 1, [B]: 1 }`, mailCount(2)),
  },
  'rejects when a mail fails twice': {
    files: changed(retry, 'await this.mailer.send(to, text);\n    return true;'),
    shownBy: after(`${one}, { [A]: 2 }`, mailCount(0)),
  },
  'gives up on the others when a mail fails twice': {
    files: changed(record, record + '\n      else return;'),
    shownBy: after(`${two}, { [A]: 2 }`, onlyB),
  },
  'mails every borrower at once': {
    files: deferred(job, 'await Promise.all(jobs.map((job) => job()));'),
    shownBy: after(
      two,
      "expect(lib.log).toEqual(['send ' + A, 'gone ' + A, 'send ' + B, 'gone ' + B]);",
    ),
  },
  'resolves before its mails have gone': {
    files: deferred(job, 'jobs.reduce((before, job) => before.then(job), Promise.resolve());'),
    shownBy: after(one, mailCount(1)),
  },
  'leaves the second tries until the others have been mailed': {
    files: deferred(
      `if (await this.attempt(borrower, text)) this.store.recordNotice(borrower, now);
      else jobs.push(async () => {
        await this.clock.sleep(60_000);
        if (await this.attempt(borrower, text)) this.store.recordNotice(borrower, now);
      });`,
      'for (const job of jobs) await job();',
    ),
    shownBy: after(`${two}, { [A]: 1 }`, 'expect(lib.mails.map(([to]) => to)).toEqual([A, B]);'),
  },
  'has a system clock that stopped when it was loaded': {
    files: files(
      grouped,
      swap(
        swap(plainClock, '() => new Date()', '() => loaded'),
        'export const',
        'const loaded = new Date();\n\nexport const',
      ),
    ),
    shownBy: clockShows(`await jest.advanceTimersByTimeAsync(5000);
  expect(systemClock.now().getTime()).toBe(Date.now());`),
  },
  'has a system clock that sleeps in seconds': {
    files: files(grouped, swap(plainClock, 'resolve, ms', 'resolve, ms * 1000')),
    shownBy: sleeps,
  },
  'has a system clock that wakes at once': {
    files: files(
      grouped,
      swap(
        plainClock,
        '(ms) => new Promise((resolve) => setTimeout(resolve, ms))',
        'async (ms) => {\n    await setTimeout(() => {}, ms);\n  }',
      ),
    ),
    shownBy: sleeps,
  },
};
