import { advise } from '../../../src/coach/advice/registry';
import { situationOf } from '../../support/situations';
import {
  amber,
  asFailed,
  asPassed,
  factsOf,
  failing,
  passing,
  ran,
  stepOf,
} from '../../support/verdicts';

const [mine, theirs] = [passing('mine'), failing('theirs')];
const step = stepOf();
const [asks, asksNothing] = [ran(asFailed(mine)), ran(mine)];
const early = {
  step,
  onOwn: ran(asPassed(theirs)),
  onThisStep: ran(theirs),
  onItsBefore: ran(theirs),
};

it.each([
  ['a finished step that fails', { finishedOnOwn: [ran(theirs)] }, {}, ['broke-earlier']],
  [
    'a finished step with no test',
    { finished: [{ step, ownOnBefore: asksNothing }] },
    {},
    ['weak-tests'],
  ],
  ['a finished step with a test', { finished: [{ step, ownOnBefore: asks }] }, {}, []],
  ['a finished step with nothing to compare', { finished: [{ step }] }, {}, []],
  [
    'a later step with no test',
    { later: [{ ...early, ownOnBefore: asksNothing }] },
    {},
    ['ahead-of-tests'],
  ],
  ['a later step with a test', { later: [{ ...early, ownOnBefore: asks }] }, {}, []],
  [
    'a later step that our source does too',
    { later: [{ ...early, onThisStep: early.onOwn }] },
    {},
    [],
  ],
  [
    'a later step that our source did by chance, before this step',
    { later: [{ ...early, onStepBefore: early.onOwn }] },
    {},
    [],
  ],
  [
    'a test that cannot be judged',
    { finished: [{ step, ownOnBefore: asksNothing }] },
    { unjudged: [theirs] },
    [],
  ],
  ['a run that timed out', { finished: [{ step, ownOnBefore: amber('timeout') }] }, {}, []],
])('advises on %s', (_, found, judged, codes) => {
  const otherSteps = { finishedOnOwn: [], finished: [], later: [], ...found };
  const facts = factsOf(ran(mine), { judged: { right: [mine], ...judged } });
  expect(advise(situationOf(facts, { otherSteps })).map(({ code }) => code)).toEqual(codes);
});
