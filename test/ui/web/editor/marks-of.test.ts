import { marksOf } from '../../../../src/ui/web/editor/marks-of';
import { amber, failing, passing, problem, ran } from '../../../support/verdicts';

const [TESTS, SOURCE] = ['test/a.test.ts', 'src/a.ts'];
const red = ran(failing('a', { failedAt: { file: TESTS, line: 7 } }));

it.each([
  [TESTS, red, [{ line: 7, kind: 'red', note: 'Expected: 1\nReceived: 2' }]],
  [TESTS, amber('compile', problem({ line: 2 })), [{ line: 2, kind: 'amber' }]],
  [TESTS, amber('timeout', problem({ line: null })), []],
  [TESTS, ran(passing()), []],
  [SOURCE, red, [{ line: 3, kind: 'unreached' }]],
])('marks %s, case %#', (path, verdict, marks) => {
  expect(marksOf(path, { verdict, unreached: [{ file: SOURCE, line: 3 }] })).toMatchObject(marks);
});
