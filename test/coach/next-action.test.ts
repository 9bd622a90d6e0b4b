import { situationOf } from '../support/situations';
import {
  amber,
  factsOf,
  failing,
  passing,
  problem,
  ran,
  skipped,
  stepOf,
} from '../support/verdicts';

const [red, green, old] = [failing('new'), passing('new'), passing('old')];
const lost = failing('typo', { kind: 'undeclared-name' });
const error = amber('compile', problem());
const errorInSource = amber('compile', problem(), problem({ file: 'src/a.ts', line: 4 }));

const FACTS = {
  'no test': factsOf(amber('no-tests')),
  'a right test that fails': factsOf(ran(red), { judged: { right: [red] } }),
  'a wrong test that fails': factsOf(ran(red), { judged: { wrong: [red] } }),
  'a wrong test that passes': factsOf(ran(green), {
    judged: { wrong: [red] },
    testsFailingOnPreviousStep: [green],
  }),
  'a wrong test beside a right red': factsOf(ran(red, lost), {
    judged: { right: [red], wrong: [lost] },
  }),
  'a wrong test that a change to the source made fail': factsOf(ran(red), {
    judged: { wrong: [red] },
    isBrokenRefactoring: true,
  }),
  'a failure that cannot be judged': factsOf(ran(red), { judged: { unjudged: [red] } }),
  'a name that nobody has': factsOf(ran(lost), { judged: { unjudged: [lost] } }),
  "a later step's red": factsOf(ran(red), { judged: { right: [red] }, ahead: [red] }),
  'an older test that fails': factsOf(ran(red), {
    judged: { right: [red] },
    testsFailingOnPreviousStep: [],
  }),
  'a red of their own': factsOf(ran(red), { judged: { own: [red] } }),
  'a new snapshot': factsOf(ran(failing('a', { kind: 'new-snapshot' }))),
  'a broken refactoring': factsOf(ran(red), {
    judged: { right: [red] },
    isBrokenRefactoring: true,
  }),
  'a compile error that is the red': factsOf(error, { compileError: { kind: 'counts' } }),
  'a slip in a test': factsOf(error, { compileError: { kind: 'slip', remaining: problem() } }),
  'an error in the source': factsOf(errorInSource),
  'a loop': factsOf(amber('timeout', problem({ line: null }))),
  "the step's test, passing": factsOf(ran(green), { testsFailingOnPreviousStep: [green] }),
  'that, and its goal met': factsOf(ran(green), {
    testsFailingOnPreviousStep: [green],
    goalsMet: ['goal of 3-refactor'],
  }),
  'that, and an example that fails': factsOf(ran(green), {
    testsFailingOnPreviousStep: [green],
    examples: ran(failing('nine')),
    counterexample: 'For 9, your code is wrong.',
  }),
  'a green that tells nothing new': factsOf(ran(old), { testsFailingOnPreviousStep: [] }),
  'a skipped new test': factsOf(ran(old, skipped('new')), { testsFailingOnPreviousStep: [] }),
  'a bug that is not caught': factsOf(ran(green), { uncaughtBugs: [{}] }),
  green: factsOf(ran(green)),
};

const ONLY = { addsBehaviour: false };
const STEPS = {
  usual: stepOf('red green refactor!'),
  short: stepOf('red green'),
  stub: stepOf('red red green'),
  parking: stepOf('red refactor! red green'),
  tidying: stepOf('refactor', ONLY),
  testing: stepOf('green', {
    ...ONLY,
    bugs: [{}],
    phases: [{ ...stepOf('green')['phases'][0], file: 'test/a.test.ts' }],
  }),
  free: null,
};

const instructionFor = (step, facts, state = {}, progress = {}) =>
  situationOf(FACTS[facts], { step: STEPS[step], state, progress }).instruction;

it.each([
  ['usual', 'an error in the source', 'mend-error', 'Mend the error', /src\/a.ts, line 4/],
  ['usual', 'a slip in a test', 'mend-error', 'Mend the error', /test\/a.test.ts, line 1/],
  ['usual', 'a loop', 'mend-error', 'Mend the error', /did not get to its end/],
  ['usual', 'a wrong test that fails', 'mend-test', 'Mend the failing test', /"new" is wrong/],
  ['usual', 'a wrong test that passes', 'mend-test', 'Mend the test', /"new" is wrong/],
  ['usual', 'a wrong test beside a right red', 'mend-test', 'Mend the failing test', /"typo"/],
  [
    'usual',
    'a wrong test that a change to the source made fail',
    'mend-test',
    'Mend the failing test',
    /is wrong/,
  ],
  ['usual', 'a name that nobody has', 'mend-test', 'Mend the failing test', /would still fail/],
  ['tidying', 'a broken refactoring', 'go-back', 'Go back to green', /smaller step/],
  ['free', 'a broken refactoring', 'go-back', 'Go back to green', /smaller step/],
  ['usual', 'a right test that fails', 'make-pass', 'Make it pass', /^2-green$/],
  ['usual', 'a failure that cannot be judged', 'make-pass', 'Make it pass', /^2-green$/],
  ['usual', 'an older test that fails', 'make-pass', 'Make it pass', /^Make the failing test/],
  ['usual', "a later step's red", 'make-pass', 'Make it pass, or put it on your list', /ahead/],
  ['usual', 'a red of their own', 'make-pass', 'Make it pass', /your own rule/],
  ['usual', 'a new snapshot', 'make-pass', 'Read the snapshot, and approve it', /approve it/],
  ['stub', 'a compile error that is the red', 'make-pass', 'Make it pass', /^2-red$/],
  ['stub', 'a right test that fails', 'make-pass', 'Make it pass', /^3-green$/],
  ['parking', 'a right test that fails', 'make-pass', 'Make room for it first', /^2-refactor$/],
  ['free', 'a name that nobody has', 'make-pass', 'Make it pass', /^Make the failing test/],
  ['usual', 'no test', 'write-test', 'Write a test that fails', /^1-red$/],
  ['usual', 'a green that tells nothing new', 'write-test', 'Write a test that fails', /^1-red$/],
  ['usual', 'a skipped new test', 'write-test', 'Write a test that fails', /^1-red$/],
  [
    'short',
    'that, and an example that fails',
    'write-test',
    'Write a test',
    /^For 9.* Write that test/,
  ],
  ['testing', 'a bug that is not caught', 'write-test', 'Write a test', /^1-green$/],
  ['tidying', 'no test', 'write-test', 'Write a test', /No test ran/],
  ['free', 'no test', 'write-test', 'Write a test that fails', /one small test/],
  ['usual', "the step's test, passing", 'refactor', 'Tidy up, then move on', /^3-refactor$/],
  ['tidying', 'green', 'refactor', 'Tidy up, then move on', /^1-refactor$/],
  ['free', 'green', 'refactor', 'Tidy up, then choose a test', /^Tidy the code/],
  ['usual', 'that, and its goal met', 'move-on', 'Move on', /Tidy more if you like/],
  ['short', "the step's test, passing", 'move-on', 'Tidy up, then move on', /^Tidy the code/],
  ['testing', 'green', 'move-on', 'Tidy up, then move on', /^1-green Then move on/],
])('in a %s step, %s is %s', (step, facts, action, due, text) => {
  expect(instructionFor(step, facts)).toMatchObject({
    action,
    due,
    text: expect.stringMatching(text),
  });
});

it.each([
  ['parking', 'refactor', 'The test is parked. Reshape the code, on green'],
  ['usual', 'write-test', 'Bring the parked test back'],
])("in a %s step, skipping the step's red is %s", (step, action, due) => {
  expect(instructionFor(step, 'a skipped new test', { sawRed: true })).toMatchObject({
    action,
    due,
  });
});

it.each([
  ['green', 'finished'],
  ['a wrong test that passes', 'mend-test'],
  ['an error in the source', 'mend-error'],
  ['a right test that fails', 'make-pass'],
])('after the last step, %s is %s', (facts, action) => {
  expect(instructionFor('usual', facts, {}, { finished: true }).action).toBe(action);
});

it.each([
  ['usual', 'a right test that fails', 'red', 'green'],
  ['usual', 'a wrong test that fails', 'green', 'red'],
  ['usual', 'a wrong test beside a right red', 'red', 'green'],
  ['usual', 'a failure that cannot be judged', 'red', 'green'],
  ['usual', 'a name that nobody has', 'red', 'red'],
  ['usual', 'a compile error that is the red', 'red', 'green'],
  ['usual', 'a slip in a test', 'green', 'red'],
  ['usual', 'an error in the source', 'refactor', 'refactor'],
  ['usual', 'a broken refactoring', 'refactor', 'refactor'],
  ['usual', 'no test', 'green', 'red'],
  ['usual', "the step's test, passing", 'red', 'refactor'],
  ['usual', 'a green that tells nothing new', 'red', 'red'],
  ['short', 'that, and an example that fails', 'refactor', 'red'],
  ['tidying', 'green', 'red', 'refactor'],
  ['testing', 'a bug that is not caught', 'red', 'red'],
  ['testing', 'green', 'red', 'refactor'],
  ['free', 'green', 'green', 'refactor'],
  ['free', 'a right test that fails', 'refactor', 'green'],
  ['free', 'no test', 'refactor', 'red'],
  ['free', 'an error in the source', 'refactor', 'refactor'],
])('in a %s step, %s takes the phase from %s to %s', (step, facts, phase, after) => {
  expect(instructionFor(step, facts, { phase }).phase).toBe(after);
});

it.each([
  ['an error in the source', 1],
  ['a wrong test beside a right red', 1],
  ['a slip in a test', 0],
])('shows the failure that is to be mended after %s', (facts, index) => {
  expect(instructionFor('usual', facts).failureIndex).toBe(index);
});
