// Plays a story with the learner's service and with ours, and compares one side of what they did.
import type fc from 'fast-check';
import { OverdueNotices } from '../src/overdue-notices';
import type { Clock, LoanStore, Mailer } from '../src/ports';
import { sayList, sayStory, type Story } from './any-story';
import { compare, show } from './compare';
import * as solution from './solution/src/overdue-notices';

type Service = new (clock: Clock, store: LoanStore, mailer: Mailer) => { run(): Promise<void> };

/** What one run had done when it resolved. */
interface Run {
  /** In the order of the store, whatever the order of sending. */
  mails: { to: string; text: string; hasGone: boolean }[];
  events: string[];
  recorded: Map<string, Date>;
}

/** Completes "your code gives …". */
type View = (run: Run) => string;

/** Enough for code that forgets an `await` to get ahead. A timer would make the checks slow. */
const TURNS_TO_WAIT = 12;

/** Who got a mail, in any order. */
export const addresses: View = ({ mails }) =>
  sayAll(mails.map(({ to }) => `a mail to ${to}`)) ?? 'no mail';

/** Who got which text, in any order. */
export const mails: View = ({ mails }) =>
  sayAll(
    mails.map(
      ({ to, text, hasGone }) =>
        `${show(text)} to ${to}${hasGone ? '' : ' (still on its way when run() resolves)'}`,
    ),
  ) ?? 'no mail';

export const records: View = ({ recorded }) =>
  sayAll([...recorded].sort().map(([to, at]) => `a notice to ${to} recorded at ${show(at)}`)) ??
  'no recorded notice';

/** Use it with late loans only: whether a loan that is not late sets a borrower's turn is open. */
export const order: View = ({ events }) =>
  events.length > 1 ? `(in order) ${events.join(', ')}` : (events[0] ?? 'no mail and no sleep');

export function compareRuns(view: View, inputs: fc.Arbitrary<Story>, runs = 60): Promise<void> {
  return compare({
    inputs,
    runs,
    sayInput: sayStory,
    sayResult: (all: Run[]) =>
      all.length === 1
        ? view(all[0])
        : all.map((run, at) => `${view(run)} in run ${at + 1}`).join(', then '),
    yours: (story) => play(OverdueNotices, story),
    rules: (story) => play(solution.OverdueNotices, story),
  });
}

function sayAll(parts: string[]): string | undefined {
  return parts.length > 0 ? sayList(parts) : undefined;
}

async function play(Service: Service, story: Story): Promise<Run[]> {
  const library = new Library(story);
  const service = new Service(library.clock, library.store, library.mailer);
  const runs: Run[] = [];
  for (const time of [0, ...story.laterRuns]) {
    library.beginRun(time);
    await service.run();
    runs.push(library.endRun());
  }
  return runs;
}

/** A fake of all that lies outside the service. Only a sleep moves its time during a run. */
class Library {
  private time = 0;
  private underWay = 0;
  private mails: Run['mails'] = [];
  private events: string[] = [];
  private readonly recorded = new Map<string, Date>();
  private readonly failuresLeft = new Map<string, number>();

  constructor(private readonly story: Story) {
    for (const { borrower, at } of story.notices) this.recorded.set(borrower, this.dateOf(at));
    for (const { borrower, times } of story.failures) this.failuresLeft.set(borrower, times);
  }

  readonly clock: Clock = {
    now: () => this.dateOf(this.time),
    sleep: async (ms) => {
      await this.takeAWhile(`sleep(${ms})`);
      this.time += ms;
    },
  };

  readonly store: LoanStore = {
    openLoans: () => this.story.loans.map((loan) => ({ ...loan, due: this.dateOf(loan.due) })),
    lastNotice: (borrower) => {
      const last = this.recorded.get(borrower);
      return last && new Date(last);
    },
    recordNotice: (borrower, at) => void this.recorded.set(borrower, new Date(at)),
  };

  readonly mailer: Mailer = {
    send: (to, text) => {
      const failuresLeft = this.failuresLeft.get(to) ?? 0;
      this.failuresLeft.set(to, failuresLeft - 1);
      const sending = failuresLeft > 0 ? this.fail(to) : this.deliver(to, text);
      // A failure that the service never awaits must show as a counterexample, not as a crash.
      sending.catch(() => {});
      return sending;
    },
  };

  beginRun(time: number): void {
    this.time = time;
    this.mails = [];
    this.events = [];
  }

  endRun(): Run {
    if (this.underWay > 0) this.note('the end of run()');
    const placeOf = (to: string) => this.story.loans.findIndex(({ borrower }) => borrower === to);
    return {
      mails: this.mails.map((mail) => ({ ...mail })).sort((a, b) => placeOf(a.to) - placeOf(b.to)),
      events: [...this.events],
      recorded: new Map(this.recorded),
    };
  }

  private async deliver(to: string, text: string): Promise<void> {
    const mail = { to, text, hasGone: false };
    this.mails.push(mail);
    await this.takeAWhile(`a mail to ${to}`);
    mail.hasGone = true;
  }

  private async fail(to: string): Promise<void> {
    await this.takeAWhile(`a failed mail to ${to}`);
    throw new Error('The mail server is busy');
  }

  private async takeAWhile(event: string): Promise<void> {
    this.note(event);
    this.underWay++;
    for (let turn = 0; turn < TURNS_TO_WAIT; turn++) await undefined;
    this.underWay--;
  }

  private note(event: string): void {
    this.events.push(this.underWay > 0 ? `${event} without waiting for that` : event);
  }

  private dateOf(time: number): Date {
    return new Date(Date.parse(this.story.start) + time);
  }
}
