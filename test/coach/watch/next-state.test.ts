import { nextState } from '../../../src/coach/watch/next-state';
import { amber, passing, ran } from '../../support/verdicts';

const report = { verdict: ran(), advice: ['old'], notes: ['old'] };
const [GREEN, CLEARED] = [ran(passing()), { failureIndex: 0, advice: [], notes: [] }];
const notice = { type: 'said', said: [] };

it.each([
  [{ notice }, { type: 'working', busy: 'running' }, { busy: 'running' }],
  [
    { report },
    { type: 'lit', verdict: GREEN },
    { report: { verdict: GREEN, ...CLEARED }, busy: 'judging' },
  ],
  [
    { report: { ...report, action: 'move-on', goals: [{ met: true }] } },
    { type: 'lit', verdict: amber('compile') },
    {
      report: expect.objectContaining({ due: 'Checking…', goals: [{ met: false }] }),
      busy: 'judging',
    },
  ],
  [
    { notice, busy: 'judging' },
    { type: 'checked', check: {}, report },
    { notice, check: {}, report },
  ],
  [{ top: 9 }, { type: 'turned', page: 'new' }, { top: 0, page: 'new' }],
  [{}, { type: 'asked', command: 'details' }, {}],
  [{ prompt: '7' }, { type: 'chose', step: '7' }, { isMoving: true }],
  [{ isMoving: true }, { type: 'moved' }, {}],
])('changes the state for an event (%#)', (before, event, after) => {
  expect(nextState(before as never, event as never)).toEqual(after);
});
