import { testListAfter } from '../../src/coach/test-list';
import { amber, failing, passing, ran, skipped } from '../support/verdicts';

const [open, done] = [false, true].map((isDone) => [{ title: 'five', done: isDone }]);

it.each([
  ['a new todo', ran(skipped('five', { todo: true })), [], open],
  ['a todo that became a red', ran(failing('five')), open, open],
  ['one that passes, in a describe', ran(passing('Game five', { title: 'five' })), open, done],
  ['one that was deleted', ran(passing()), open, []],
  ['a test that was never on the list', ran(passing('five')), [], []],
  ['a run that did not compile', amber('compile'), done, done],
])('keeps the list through %s', (_, verdict, before, after) => {
  expect(testListAfter(verdict, before)).toEqual(after);
});
