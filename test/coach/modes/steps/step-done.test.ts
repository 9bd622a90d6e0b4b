import { counterexampleIn } from '../../../../src/coach/evidence/counterexample';
import { missingFromStep, uncheckedIn } from '../../../../src/coach/modes/steps/step-done';
import { situationOf } from '../../../support/situations';
import { factsOf, failing, passing, ran, skipped, stepOf } from '../../../support/verdicts';

const test = passing('new');
const green = ran(test);
const done = { testsFailingOnPreviousStep: [test], hasBehaviour: true };
const tidying = stepOf('refactor!', { addsBehaviour: false });

function judge(step, facts, examples) {
  const counterexample = counterexampleIn(examples);
  const situation = situationOf({ ...facts, examples, counterexample }, { step });
  return { missing: missingFromStep(step, situation), unchecked: uncheckedIn(step, facts) };
}

it.each([
  ['a skipped test', factsOf(ran(test, skipped()), done), green, /"waits" is skipped/],
  [
    'an example that fails',
    factsOf(green, done),
    ran(failing('six')),
    /fails the example "six".* Write that test/,
  ],
  [
    'a name that is missing',
    factsOf(green, done),
    ran(failing('a', { kind: 'missing-member' })),
    /cannot run on your source/,
  ],
  [
    'no test for the step',
    factsOf(green, { testsFailingOnPreviousStep: [] }),
    green,
    /None of your right tests/,
  ],
  [
    'a bug that is not caught',
    factsOf(green, { uncaughtBugs: [{ name: 'lazy' }] }),
    green,
    /has the bug "lazy"/,
  ],
])('holds the step for %s', (_, facts, examples, why) => {
  expect(judge(stepOf(), facts, examples).missing).toEqual([expect.stringMatching(why)]);
});

it.each([
  ['all that it asks for', stepOf(), factsOf(green, done), []],
  ['a todo', stepOf(), factsOf(ran(test, skipped('later', { todo: true })), done), []],
  ['an unmet goal after a green', stepOf('red green refactor!'), factsOf(green, done), []],
  ['its goals met', tidying, factsOf(green, { goalsMet: ['goal of 1-refactor'] }), []],
  ['no source before', stepOf(), factsOf(green), [/nothing to check your tests against/]],
  [
    'only tidying',
    stepOf('refactor', { addsBehaviour: false }),
    factsOf(green),
    [/nothing new to check/],
  ],
])('lets a step go with %s', (_, step, facts, unchecked) => {
  expect(judge(step, facts, green)).toEqual({
    missing: [],
    unchecked: unchecked.map((it) => expect.stringMatching(it)),
  });
});

it('holds a step that is all refactoring for its goals', () => {
  expect(judge(tidying, factsOf(green), green).missing).toEqual([
    'A goal is not met: goal of 1-refactor',
  ]);
});
