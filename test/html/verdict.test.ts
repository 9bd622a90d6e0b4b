import { toVerdict } from '../../src/core/verdict';
import { verdictView } from '../../src/html/verdict';

it('names skipped tests', () => {
  const test = { name: 'waits', message: '', file: 'a.test.ts', line: 1, assertions: 0 };
  const verdict = toVerdict({ tests: [{ ...test, status: 'skipped' }] });
  expect(verdictView(verdict).markup).toContain('Skipped: waits');
});
