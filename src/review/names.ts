/** Scripts rely on these five, so a finer name falls under one of them. */
export type CycleKind = 'test-first' | 'test-last' | 'test-with-code' | 'test-added' | 'refactor';

export const NAMES = {
  'starting-point': { kind: 'test-with-code', meaning: 'the first commit held code and tests' },
  'test-first': { kind: 'test-first', meaning: 'a test failed, then the code changed' },
  'test-with-code': { kind: 'test-with-code', meaning: 'tests and code came together' },
  'test-last': { kind: 'test-last', meaning: 'the code came first, then its tests' },
  'test-added': { kind: 'test-added', meaning: 'tests were added to code that passed them' },
  refactor: { kind: 'refactor', meaning: 'tidying, with no new test' },
  'scaffolding-removed': { kind: 'refactor', meaning: 'tidying away a test that checked no value' },
  'code-without-test': { kind: 'refactor', meaning: 'new behaviour that no test asked for' },
  'test-removed': { kind: 'refactor', meaning: 'a passing test was deleted' },
  'failing-test-removed': { kind: 'refactor', meaning: 'green came from deleting a test' },
  'test-skipped': { kind: 'refactor', meaning: 'a test was skipped and left so' },
} as const satisfies Record<string, { kind: CycleKind; meaning: string }>;

export type CycleName = keyof typeof NAMES;
