import { isValidRed, isStepsRed } from '../../../src/coach/evidence/red';
import { factsOf, failing, ran } from '../../support/verdicts';

const red = failing('new');

it('takes a test that overflows the stack on our source too for no fair red', () => {
  const facts = factsOf(ran(red), { judged: { unjudged: [red] } });
  expect([facts, { ...facts, overflowingOnSolution: [red] }].map(isValidRed)).toEqual([
    true,
    false,
  ]);
});

it.each([
  ['is new in this step', [red], true],
  ['is an older test that broke', [], false],
])(
  "knows whether it is the step's red when a failure %s",
  (_, testsFailingOnPreviousStep, expected) => {
    expect(
      isStepsRed(factsOf(ran(red), { judged: { right: [red] }, testsFailingOnPreviousStep })),
    ).toBe(expected);
  },
);
