import type { Findings, Problem, TestResult } from '../verdict';

const NO_TEST = 'This file holds no test, which Jest refuses. Write one, or delete the file.';

/** What Jest found in a run's test files. */
export interface Found {
  tests: TestResult[];
  problems: Problem[];
  warnings: Problem[];
  /** The files that hold no test. */
  empty: string[];
}

/** `unseen` are tests in files that never ran. With no other test, they say why there is none. */
export function conclude({ tests, problems, warnings, empty }: Found, unseen: Problem[]): Findings {
  if (tests.length + problems.length === 0)
    return { cause: 'no-tests', problems: unseen, warnings };
  const all = [...problems, ...empty.map((file) => ({ file, line: null, message: NO_TEST }))];
  const cause = all.length > 0 ? 'load' : undefined;
  return { cause, tests, problems: all, warnings: [...warnings, ...unseen] };
}
