import * as v from 'valibot';
import { newStepState, stepStateSchema } from '../../src/workspace/step-state';

const from = 'a'.repeat(40);

it('takes over what an older workbook stored, less what is now worked out', () => {
  const kept = { ...newStepState(), from, sawRed: true, hintsGiven: { '1-red': 2 } };
  const older = {
    ...kept,
    inHand: { phase: '2-refactor', mark: 'hash' },
    passed: ['1-refactor'],
    ...{ aside: 'broken', goalsMet: ['a'], reds: ['b'], wasParked: true, example: 'c' },
  };
  const now = {
    ...kept,
    currentPhase: { name: '2-refactor', hash: 'hash' },
    donePhases: ['1-refactor'],
  };
  expect([v.parse(stepStateSchema, older), v.parse(stepStateSchema, now)]).toEqual([now, now]);
});
