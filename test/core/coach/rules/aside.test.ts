import { asideFor, brokeRefactoring } from '../../../../src/core/coach/rules/aside';
import {
  amber,
  factsOf,
  failing,
  passing,
  ran,
  skipped,
  stepOf,
  visitOf,
} from '../../../support/verdicts';

const [old, fresh] = [failing('old'), failing('new')];
const before = (green, phase = 'refactor') =>
  ({ green, greenTests: ['old'], visit: visitOf({ phase }) }) as never;
const sourceChanged = { tests: 'tests', source: 'older' };
const bothChanged = { tests: 'older', source: 'older' };

it.each([
  ['only the source changed', ran(old), before(sourceChanged), stepOf(), true],
  ['both changed, and an old test fails', ran(old), before(bothChanged), stepOf(), true],
  ['it is free practice', ran(old), before(sourceChanged), undefined, true],
  ['a new test fails', ran(old, fresh), before(bothChanged), stepOf(), false],
  [
    'only the tests changed',
    ran(old),
    before({ tests: 'older', source: 'source' }),
    stepOf(),
    false,
  ],
  ['green was due', ran(old), before(sourceChanged, 'green'), stepOf(), false],
  ['the step asks to break the source', ran(old), before(sourceChanged), stepOf('green'), false],
  ['the source is half typed', amber('compile'), before(sourceChanged), stepOf(), false],
])('tells whether a refactoring broke when %s', (_, verdict, progress, step, isBroken) => {
  expect(brokeRefactoring(factsOf(verdict), progress, step)).toBe(isBroken);
});

it.each([
  ['a fair red', factsOf(ran(fresh), { judged: { right: [fresh] } }), {}, undefined],
  [
    "a later step's red",
    factsOf(ran(fresh), { judged: { right: [fresh] }, ahead: [fresh] }),
    {},
    'other-step',
  ],
  ['a red of their own', factsOf(ran(fresh), { judged: { own: [fresh] } }), {}, 'own'],
  ['a new snapshot', factsOf(ran(failing('a', { kind: 'new-snapshot' }))), {}, 'snapshot'],
  ['a skipped red', factsOf(ran(passing(), skipped('new'))), { reds: ['new'] }, 'parked'],
  ['a skipped test that was never red', factsOf(ran(passing(), skipped('new'))), {}, undefined],
  ['an example that waits', factsOf(ran(passing())), { example: 'nine' }, 'example'],
  ['an amber that tells nothing', factsOf(amber('timeout')), { aside: 'own' }, 'own'],
])('names the way off the route for %s', (_, facts, visit, aside) => {
  expect(asideFor(facts, visitOf(visit))).toBe(aside);
});
