import { checklistOf } from '../../../../src/coach/modes/steps/checklist';
import {
  donePhasesAfter,
  phaseOnGreen,
  phaseToPass,
} from '../../../../src/coach/modes/steps/lesson-phases';
import {
  amber,
  factsOf,
  failing,
  passing,
  ran,
  skipped,
  stepOf,
  stepStateOf,
} from '../../../support/verdicts';

const PARKING = 'red refactor! red green refactor!';
const met = (...phases) => ({ goalsMet: phases.map((name) => `goal of ${name}`) });

it.each([
  ['red red green', 'unwritten', {}, {}, '1-red'],
  ['refactor red green', 'unwritten', {}, {}, '1-refactor'],
  [PARKING, 'parked', {}, {}, '2-refactor'],
  [PARKING, 'parked', met('2-refactor'), {}, '3-red'],
  [PARKING, 'passed', {}, {}, '5-refactor'],
  [PARKING, 'passed', met('5-refactor'), {}, undefined],
  ['red green refactor refactor!', 'passed', {}, {}, '3-refactor'],
  ['red green refactor refactor!', 'passed', {}, { donePhases: ['3-refactor'] }, '4-refactor'],
  ['red green refactor refactor!', 'passed', met('4-refactor'), {}, undefined],
  ['red green refactor', 'passed', {}, { donePhases: ['3-refactor'] }, undefined],
] as const)(
  'in a step of %s, with its test %s, %j and %j, has %s in hand',
  (kinds, stage, facts, state, name) => {
    expect(
      phaseOnGreen(stepOf(kinds), stage, factsOf(ran(passing()), facts), stepStateOf(state))?.name,
    ).toBe(name);
  },
);

it.each([
  ['red red green', amber('compile'), {}, '2-red'],
  ['red red green', ran(failing()), {}, '3-green'],
  [PARKING, ran(failing()), {}, '2-refactor'],
  [PARKING, ran(failing()), { wasParked: true }, '4-green'],
  ['red refactor! refactor red green', ran(failing()), met('2-refactor'), '5-green'],
])('in a step of %s, deals with red %#', (kinds, verdict, facts, name) => {
  expect(phaseToPass(stepOf(kinds), factsOf(verdict, facts), stepStateOf())?.name).toBe(name);
});

it.each([
  ['its side has not changed', 'source', ran(passing()), undefined],
  ['the light is red', 'older', ran(failing()), undefined],
  ['its side has changed, on green', 'older', ran(passing()), ['3-refactor']],
])('tells whether a phase is done when %s', (_, hash, verdict, done) => {
  const state = stepStateOf({ currentPhase: { name: '3-refactor', hash } });
  expect(donePhasesAfter(stepOf(), factsOf(verdict), state)).toEqual(done);
});

const parked = { phase: 'refactor', currentPhase: { name: '2-refactor' } };

it.each([
  [{ phase: 'green' }, ran(passing()), []],
  [parked, ran(passing(), skipped()), [{ say: 'goal of 2-refactor', met: false }]],
  [{ phase: 'refactor' }, ran(passing()), [{ say: 'goal of 5-refactor', met: true }]],
  [{ phase: 'refactor' }, ran(failing()), [{ say: 'goal of 5-refactor', met: false }]],
])('at %j, shows its goals (%#)', (state, verdict, goals) => {
  const facts = factsOf(verdict, met('5-refactor'));
  const goalsToMeet = ['goal of 2-refactor', 'goal of 5-refactor'];
  const checklist = checklistOf(stepOf(PARKING), facts, stepStateOf({ ...state, goalsToMeet }));
  expect(checklist.goals).toEqual(goals);
});
