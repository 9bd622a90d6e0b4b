import { goalsInView, passPhase, phaseInHand } from '../../../../src/core/coach/rules/in-hand';
import { factsOf, failing, passing, ran, stepOf, visitOf } from '../../../support/verdicts';

const PARKING = 'red refactor! red green refactor!';
const parked = { phase: 'red', aside: 'parked' };
const met = (...phases) => ({ goalsMet: phases.map((name) => `goal of ${name}`) });

it.each([
  ['red red green', { phase: 'red' }, true, '1-red'],
  ['red red green', { phase: 'green' }, false, '2-red'],
  ['red red green', { phase: 'green' }, true, '3-green'],
  ['red green', { phase: 'green', aside: 'other-step' }, true, undefined],
  [PARKING, { phase: 'green' }, true, '2-refactor'],
  [PARKING, parked, true, '2-refactor'],
  [PARKING, { ...parked, ...met('2-refactor') }, true, '3-red'],
  [PARKING, { phase: 'green', wasParked: true }, true, '4-green'],
  [PARKING, { phase: 'refactor' }, true, '5-refactor'],
  [PARKING, { phase: 'refactor', ...met('5-refactor') }, true, undefined],
  ['red green refactor refactor!', { phase: 'refactor' }, true, '3-refactor'],
  [
    'red green refactor refactor!',
    { phase: 'refactor', passed: ['3-refactor'] },
    true,
    '4-refactor',
  ],
  ['red green refactor refactor!', { phase: 'refactor', ...met('4-refactor') }, true, undefined],
  ['red green refactor', { phase: 'refactor', passed: ['3-refactor'] }, true, '3-refactor'],
])('in a step of %s, at %j (compiles: %s), has %s in hand', (kinds, visit, compiles, name) => {
  expect(phaseInHand(stepOf(kinds), visitOf(visit), compiles)?.name).toBe(name);
});

it.each([
  ['its side has not changed', 'source', ran(passing()), []],
  ['the light is red', 'older', ran(failing()), []],
  ['its side has changed, on green', 'older', ran(passing()), ['3-refactor']],
])('tells whether a phase is passed when %s', (_, mark, verdict, passed) => {
  const visit = visitOf({ inHand: { phase: '3-refactor', mark } });
  expect(passPhase(stepOf(), factsOf(verdict), visit)).toEqual(passed);
});

it.each([
  [{ phase: 'green' }, []],
  [{ ...parked, phase: 'refactor' }, [{ say: 'goal of 2-refactor', met: false }]],
  [{ phase: 'refactor', ...met('5-refactor') }, [{ say: 'goal of 5-refactor', met: true }]],
])('at %j, shows the goals %j', (visit, goals) => {
  expect(goalsInView(stepOf(PARKING), visitOf(visit))).toEqual(goals);
});
