import { toVerdict } from '../../src/runner/verdict';
import { verdictView } from '../../src/html/verdict';

it.each([
  ['a skipped test', {}, 'Skipped: waits'],
  ['a test that is still to do', { todo: true }, 'To do: waits'],
])('names %s', (_, more, text) => {
  const test = { name: 'waits', message: '', file: 'a.test.ts', line: 1, assertions: 0 };
  const verdict = toVerdict({ tests: [{ ...test, status: 'skipped', ...more }] });
  expect(verdictView(verdict).markup).toContain(text);
});
