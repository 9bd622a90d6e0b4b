// Stories of a library: its loans, its earlier notices, its failing mail, and when the service runs.
import fc from 'fast-check';

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** Every time but `start` is in milliseconds after the first run begins. */
export interface Story {
  start: string;
  loans: { borrower: string; title: string; due: number }[];
  notices: { borrower: string; at: number }[];
  failures: { borrower: string; times: number }[];
  laterRuns: number[];
}

type Numbers = fc.Arbitrary<number>;

/** Short, because the coach cuts a long counterexample off. */
const BORROWERS = ['a@test', 'b@test', 'c@test'];
const TITLES = ['Walden', 'Utopia', 'Villette', 'Bleak House', 'Middlemarch'];
/** Both have passed, so code that reads the computer's time finds every loan late. */
const STARTS = ['2001-03-10T09:00Z', '2002-01-01T00:00Z'];

// The plainest value comes first in each list: a counterexample is shrunk toward it.
const LATE = [-DAY, -HOUR, -1, -400 * DAY];
const RECENT = [-HOUR, -23 * HOUR, 1 - DAY, 0];
export const late = fc.constantFrom(...LATE);
export const lateOrNot = fc.constantFrom(...LATE, HOUR, 0, 1, 40 * DAY);
export const recent = fc.constantFrom(...RECENT);
export const recentOrNot = fc.constantFrom(...RECENT, -2 * DAY, -DAY, -DAY - HOUR, -365 * DAY);
export const withinADay = fc.constantFrom(HOUR, 23 * HOUR, DAY - 1);
export const anyTimeLater = fc.constantFrom(HOUR, 12 * HOUR, DAY, DAY + HOUR, DAY - 1, 31 * DAY);
export const once = fc.constant(1);
export const onceOrMore = fc.integer({ min: 1, max: 3 });

/** A story has earlier notices, failures and later runs only if it is told which. */
interface Ingredients {
  due?: Numbers;
  borrowers?: number;
  oneLoanEach?: boolean;
  noticed?: Numbers;
  failing?: Numbers;
  runAgain?: Numbers;
}

export function stories(ingredients: Ingredients = {}): fc.Arbitrary<Story> {
  const { due = late, borrowers = BORROWERS.length, oneLoanEach } = ingredients;
  const { noticed, failing, runAgain } = ingredients;
  const borrower = fc.constantFrom(...BORROWERS.slice(0, borrowers));
  const loan = fc.record({ borrower, title: fc.constantFrom(...TITLES), due });
  const none = fc.constant([]);
  return fc
    .record({
      start: fc.constantFrom(...STARTS),
      loans: fc.uniqueArray(loan, { selector: ({ title }) => title, maxLength: TITLES.length }),
      notices: noticed ? fc.array(fc.record({ borrower, at: noticed }), { maxLength: 3 }) : none,
      failures: failing
        ? fc.array(fc.record({ borrower, times: failing }), { maxLength: 4 })
        : none,
      laterRuns: runAgain ? fc.uniqueArray(runAgain, { maxLength: 2 }) : none,
    })
    .map(({ start, loans, notices, failures, laterRuns }) => ({
      start,
      loans: oneLoanEach ? firstOfEach(loans) : loans,
      notices: firstOfEach(notices),
      failures: firstOfEach(failures),
      laterRuns: [...laterRuns].sort((a, b) => a - b),
    }))
    .filter(isSettled);
}

function firstOfEach<T extends { borrower: string }>(all: readonly T[]): T[] {
  return all.filter((one) => one === all.find(({ borrower }) => borrower === one.borrower));
}

/**
 * A service may look at the clock when the run begins, or at each borrower's turn. So no loan may
 * fall due, no 24 hours may end, and no other run may begin while a run could be asleep.
 */
function isSettled({ loans, notices, failures, laterRuns }: Story): boolean {
  const runs = [0, ...laterRuns];
  const changes = [
    ...loans.map(({ due }) => due + 1),
    ...[...notices.map(({ at }) => at), ...runs].map((noticed) => noticed + DAY),
    ...runs,
  ];
  const asleep = failures.length * MINUTE;
  return !runs.some((run) => changes.some((change) => change > run && change <= run + asleep));
}

/** Completes "For …". */
export function sayStory({ start, loans, notices, failures, laterRuns }: Story): string {
  const parts = [
    ...(loans.length === 0 ? ['no loans'] : []),
    ...loans.map(sayLoan),
    ...notices.map(({ borrower, at }) => `a notice to ${borrower} recorded ${sayTime(at)}`),
    ...failures.map(({ borrower, times }) => `mail to ${borrower} that fails ${sayTimes(times)}`),
  ];
  const again = laterRuns.map((at) => ` and again ${sayTime(at)}`).join('');
  return `a run at ${start}${again}, with ${sayList(parts)}`;
}

export function sayList(parts: string[]): string {
  return parts.length > 1 ? `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}` : parts[0];
}

function sayLoan({ borrower, title, due }: Story['loans'][number]): string {
  return `${borrower}'s "${title}" ${due === -DAY ? 'a day late' : `due ${sayTime(due)}`}`;
}

function sayTime(ms: number): string {
  if (ms === 0) return 'at that very moment';
  return `${sayLength(Math.abs(ms))} ${ms < 0 ? 'earlier' : 'later'}`;
}

function sayLength(ms: number): string {
  if (ms === DAY - 1) return '1 ms short of 24 hours';
  if (ms < HOUR) return `${ms} ms`;
  if (ms === HOUR) return '1 hour';
  return ms < 2 * DAY ? `${ms / HOUR} hours` : `${ms / DAY} days`;
}

function sayTimes(times: number): string {
  return ['once', 'twice'][times - 1] ?? `${times} times`;
}
