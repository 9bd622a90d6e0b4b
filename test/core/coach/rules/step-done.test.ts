import { judgeStep } from '../../../../src/core/coach/rules/step-done';
import {
  factsOf,
  failing,
  passing,
  ran,
  skipped,
  stepOf,
  visitOf,
} from '../../../support/verdicts';

const test = passing('new');
const green = ran(test);
const done = { telling: [test], hasBehaviour: true };
const borrowed = { telling: [], hasBehaviour: true, truth: { unjudged: [test] } };

it.each([
  ['a red', factsOf(ran(failing())), undefined, /not green/],
  ['a skipped test', factsOf(ran(test, skipped()), done), green, /"waits" is skipped/],
  ['an example that fails', factsOf(green, done), ran(failing('six')), /fails the example "six"/],
  [
    'a name that is missing',
    factsOf(green, done),
    ran(failing('a', { kind: 'missing-member' })),
    /cannot run on your source/,
  ],
  ['no test for the step', factsOf(green, { telling: [] }), green, /None of your true tests/],
  [
    'a bug that is not caught',
    factsOf(green, { uncaughtBugs: [{ name: 'lazy' }] }),
    green,
    /has the bug "lazy"/,
  ],
])('holds the step for %s', (_, facts, examples, why) => {
  expect(judgeStep(stepOf(), facts, visitOf(), examples).missing).toEqual([
    expect.stringMatching(why),
  ]);
});

it.each([
  ['all that it asks for', stepOf(), factsOf(green, done), []],
  ['a new test that cannot run on our code', stepOf(), factsOf(green, borrowed), [/trusts/]],
  ['no source before', stepOf(), factsOf(green), [/nothing to check your tests against/]],
  [
    'only tidying',
    stepOf('refactor', { addsBehaviour: false }),
    factsOf(green),
    [/nothing new to check/],
  ],
])('lets a step go with %s', (_, step, facts, unchecked) => {
  expect(judgeStep(step, facts, visitOf(), green)).toEqual({
    missing: [],
    unchecked: unchecked.map((it) => expect.stringMatching(it)),
  });
});
