// The constraints that a learner can take on, in any practice.
import { KataError } from '../common/errors';

export const CONSTRAINTS = ['predict', 'baby-steps', 'tcr', 'test-first', 'ping-pong'] as const;
export type Constraint = (typeof CONSTRAINTS)[number];

export const MEANINGS: Record<Constraint, string> = {
  predict: 'Name each light before it shows.',
  'baby-steps': 'Go back to green when two minutes pass without one.',
  tcr: 'A failing change to the source is taken back.',
  'test-first': 'Nothing counts until a test has been red for it.',
  'ping-pong': 'One writes a failing test, and the next makes it pass.',
};

export function isUnder(
  constraint: Constraint,
  { constraints = [] }: { constraints?: Constraint[] } = {},
): boolean {
  return constraints.includes(constraint);
}

export function takesCodeBack(progress: { constraints?: Constraint[] }): boolean {
  return isUnder('tcr', progress) || isUnder('baby-steps', progress);
}

/** Reads their names as people type them. `none` stands for no constraint. */
export function parseConstraints(typed: string[]): Constraint[] {
  const names = typed.flatMap((it) => it.split(',')).map((it) => it.trim().toLowerCase());
  if (names.every((name) => name === 'none')) return [];
  const stray = names.find((name) => !CONSTRAINTS.some((it) => it === name));
  if (stray === undefined) return CONSTRAINTS.filter((it) => names.includes(it));
  throw new KataError(
    stray === 'none' ? '"none" cannot go with a constraint.' : `there is no constraint "${stray}".`,
    `Choose from ${CONSTRAINTS.join(', ')}, or drop them all with none.`,
  );
}
