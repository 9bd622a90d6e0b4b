import { coversStepCode } from '../../../../src/coach/modes/steps/unjudged-tests';
import { asFailed, factsOf, passing, ran } from '../../../support/verdicts';

const [test, ours] = [passing('mine'), passing('ours')];
const facts = factsOf(ran(test), { judged: { unjudged: [test] }, hasBehaviour: true });
const reaching = (...reached) => ran({ ...test, reached });

// Probe 0 is a constant, 1 is older code that the step's test also runs, and 2 is the step's code.
const reach = {
  probes: [false, true, true].map((isInFunction, line) => ({
    file: 'src/a.ts',
    line,
    isInFunction,
  })),
  newLines: [0, 2].map((line) => ({ file: 'src/a.ts', line })),
  step: ran({ ...ours, reached: [0, 1, 2] }),
  stepOnBefore: ran(asFailed(ours)),
};

it.each([
  ["the step's code", { own: reaching(2) }, true],
  ['a new constant', { own: reaching(0) }, false],
  ['only older code', { own: reaching(1) }, false],
  ['it, but passes as well without it', { own: reaching(2), onMixed: reaching() }, false],
  ['it, and fails without it', { own: reaching(2), onMixed: ran(asFailed(test)) }, true],
])('tells whether to trust a test that reaches %s', (_, more, unjudgedTestsCount) => {
  expect(coversStepCode(facts, { ...reach, ...more } as never)).toBe(unjudgedTestsCount);
});
