import { renderToString } from 'preact-render-to-string';
import { Findings } from '../../src/components/verdict';
import { toVerdict } from '../../src/runner/verdict';

it.each([
  ['a skipped test', {}, 'Skipped: waits'],
  ['a test that is still to do', { todo: true }, 'To do: waits'],
])('names %s', (_, more, text) => {
  const test = { name: 'waits', message: '', file: 'a.test.ts', line: 1, assertions: 0 };
  const verdict = toVerdict({ tests: [{ ...test, status: 'skipped', ...more }] });
  expect(renderToString(<Findings verdict={verdict} />)).toContain(text);
});
