// The learner's list of tests to write, kept as `it.todo`.
import type { TestResult, Verdict } from '../runner/verdict';
import type { Progress } from '../workspace/progress';

type TestList = NonNullable<Progress['todo']>;

/** An item is ticked off when a passing test has its title, and dropped when no test has. */
export function testListAfter({ tests, cause, part }: Verdict, before: TestList = []): TestList {
  // A run that could not list the tests says nothing about them.
  if (cause && cause !== 'no-tests') return before;
  const titleOf = ({ title, name }: TestResult): string => title ?? name;
  const todos = tests.filter(({ todo }) => todo).map(titleOf);
  return [...new Set([...before.map(({ title }) => title), ...todos])].flatMap((title) => {
    const written = tests.filter((test) => titleOf(test) === title);
    const done = written.every(({ status, unmarked }) => status === 'passed' && !unmarked);
    if (written.length > 0) return [{ title, done }];
    // It may be in a file that did not run.
    return part ? before.filter((item) => item.title === title) : [];
  });
}
