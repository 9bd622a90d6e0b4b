import { nextHint } from '../../../../src/coach/modes/steps/hint';
import { TOY_TESTS, toyKata } from '../../../support/toy';
import { stepStateOf, workOf } from '../../../support/verdicts';

const kata = toyKata();
const course = { kata, step: kata.steps[1] };
const BOTH = ['nudge 1-red', 'way 1-red'];

it.each([
  ['1-red', {}, { level: 1, text: 'nudge 1-red' }],
  ['1-red', { '1-red': 1 }, { level: 2, text: 'way 1-red', earlier: ['nudge 1-red'] }],
  ['1-red', { '1-red': 3 }, { level: 3, earlier: BOTH, diff: [{ file: TOY_TESTS, added: 1 }] }],
  ['2-green', { '1-red': 3 }, { level: 1, text: 'nudge 2-green' }],
  [undefined, {}, { level: 0, text: 'There are no hints for this. The task.' }],
])('in %s, after %j, gives %j', (lessonPhase, hintsGiven, hint) => {
  const [last, progress] = [
    { lessonPhase, text: 'The task.' },
    { visit: stepStateOf({ hintsGiven }) },
  ];
  expect(nextHint(course, last as never, workOf(), progress as never).hint).toMatchObject(hint);
});
