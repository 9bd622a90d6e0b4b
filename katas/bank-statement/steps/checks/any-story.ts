// Generates what may happen to an account, and puts it into words.
import fc from 'fast-check';
import { compare, show } from './compare';
import { type Bank, FIRST_DAY, play, type Story } from './play';

export type { Story };

const SIMPLEST_FIRST = { withCrossShrink: true };

export const DAYS = fc.constantFrom('2030-01-10', '2030-01-11', '2030-02-01', '2031-12-31');
export const WHOLE = fc.oneof(SIMPLEST_FIRST, upTo(9), upTo(50_000)).map((it) => it * 100);
export const CENTS = fc.oneof(SIMPLEST_FIRST, WHOLE, upTo(120), upTo(500_000_000));
export const MOVES = fc.oneof(
  SIMPLEST_FIRST,
  CENTS,
  CENTS.map((it) => -it),
);

/** The days never go back, and some are the same. */
export function stories(
  cents: fc.Arbitrary<number>,
  { least = 0, most = 12, prints = false } = {},
): fc.Arbitrary<Story> {
  const move = fc
    .tuple(DAYS, cents, prints ? fc.boolean() : fc.constant(false))
    .map(([day, cents, prints]) => ({ day, cents, prints }));
  return fc
    .array(move, { minLength: least, maxLength: most, size: 'max' })
    .map((moves) => moves.sort((a, b) => a.day.localeCompare(b.day)));
}

export function sayStory(story: Story): string {
  const moves = story.map(({ day, cents, prints }) => {
    const call = cents > 0 ? `deposit(${cents})` : `withdraw(${-cents})`;
    return `${call} on ${day}${prints ? ', then a statement' : ''}`;
  });
  return moves.join(', then ') || 'a new account';
}

export function sayLines(lines: string[]): string {
  return lines.length > 0 ? `the lines ${lines.map(show).join(', ')}` : 'no lines';
}

/** `say` may put only a part of the lines into words, and then only that part is compared. */
export function compareStatements(
  yours: Bank,
  rules: Bank,
  inputs: fc.Arbitrary<Story>,
  say = sayLines,
): Promise<void> {
  return compare({
    inputs,
    yours: (story) => play(yours, story),
    rules: (story) => play(rules, story),
    sayInput: (story) =>
      `${story.length > 0 ? `an account opened on ${FIRST_DAY}, then ` : ''}${sayStory(story)}, then a statement`,
    sayResult: say,
  });
}

function upTo(max: number): fc.Arbitrary<number> {
  return fc.integer({ min: 1, max });
}
