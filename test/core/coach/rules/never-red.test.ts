import { tellNeverRed } from '../../../../src/core/coach/rules/never-red';
import { factsOf, passing, ran, visitOf } from '../../../support/verdicts';

it.each([
  ['the behaviour arrives with no red', {}, {}, true],
  ['it has been said', {}, { saidNeverRed: true }, false],
  ['there was a red', {}, { sawRed: true }, false],
  ['the step began with the behaviour', {}, { entry: { tests: [], hadBehaviour: true } }, false],
  ['the behaviour is not there', { hasBehaviour: false }, {}, false],
  ['a run timed out', { isUnsure: true }, {}, false],
])('knows whether to speak when %s', (_, more, visit, speaks) => {
  const facts = factsOf(ran(passing()), { hasBehaviour: true, ...more });
  const told = tellNeverRed({
    facts,
    progress: { visit: visitOf(visit) },
    checked: { advice: [] },
    once: [],
  } as never);
  expect(told.once.map(({ code }) => code)).toEqual(speaks ? ['never-red'] : []);
  expect(tellNeverRed({ ...told, once: [] }).once).toEqual([]);
});
