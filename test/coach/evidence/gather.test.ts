import { openRunContext } from '../../../src/coach/evidence/run-context';
import { newStepState } from '../../../src/workspace/step-state';
import { gatherEvidence } from '../../../src/coach/evidence/gather';
import { readStep } from '../../../src/kata/contents';
import { KataRunner } from '../../../src/kata/kata-runner';
import { toyKata, toyRunner } from '../../support/toy';
import { amber, passing, problem, ran } from '../../support/verdicts';

const kata = toyKata();
const work = readStep(kata.steps[1]);

it.each([
  [
    'a green',
    ran(passing()),
    ['onFinal', 'onBefore', 'onStep', 'stepOnOwn', 'onBugs', 'goalsMet', 'examples'],
  ],
  [
    'an error in a test',
    amber('compile', problem()),
    ['untyped', 'onFinal', 'typedOnFinal', 'onBefore', 'onStep', 'stepOnOwn'],
  ],
  ['an error in the source', amber('compile', problem({ file: 'src/a.ts' })), ['stepOnOwn']],
  ['a loop', amber('timeout'), []],
])('asks what is worth asking after %s', async (_, verdict, asked) => {
  const context = {
    ...openRunContext({ runner: new KataRunner(toyRunner) } as never, work),
    kata,
    step: kata.steps[1],
  };
  const evidence = await gatherEvidence(context, verdict, newStepState());
  expect(Object.keys(evidence).filter((name) => evidence[name])).toEqual(['verdict', ...asked]);
});
