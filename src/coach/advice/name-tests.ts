import { count } from '../../common/text';
import type { TestResult } from '../../runner/verdict';

/** The first test by name, and how many more there are. */
export function nameTests(tests: TestResult[]): string {
  const more = tests.length > 1 ? ` (and ${count(tests.length - 1, 'other')})` : '';
  return `"${tests[0]?.name}"${more}`;
}
