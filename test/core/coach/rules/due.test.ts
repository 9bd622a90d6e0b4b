import { dueInFreePractice, dueInStep, isStepsRed } from '../../../../src/core/coach/rules/due';
import {
  amber,
  factsOf,
  failing,
  passing,
  problem,
  ran,
  stepOf,
  visitOf,
} from '../../../support/verdicts';

const [red, green] = [failing('new'), passing('new')];
const lost = failing('typo', { kind: 'undeclared-name' });
const broken = amber('compile', problem());
const slip = { compileError: { kind: 'slip' } };
const tidying = stepOf('refactor', { addsBehaviour: false });
const testing = stepOf('green', { addsBehaviour: false, bugs: [{}] });

it.each([
  ['a true failure', stepOf(), factsOf(ran(red), { judged: { right: [red] } }), {}, 'green'],
  ['a false failure', stepOf(), factsOf(ran(red), { judged: { wrong: [red] } }), {}, 'red'],
  [
    'a failure that cannot be judged',
    stepOf(),
    factsOf(ran(red), { judged: { unjudged: [red] } }),
    {},
    'green',
  ],
  [
    'a test that overflows the stack on our source too',
    stepOf(),
    factsOf(ran(red), { truth: { unjudged: [red] }, tooDeep: [red] }),
    {},
    'red',
  ],
  [
    'a name that nobody has',
    stepOf(),
    factsOf(ran(lost), { judged: { unjudged: [lost] } }),
    {},
    'red',
  ],
  [
    'a compile error that counts',
    stepOf(),
    factsOf(broken, { compileError: { kind: 'counts' } }),
    {},
    'green',
  ],
  [
    'a slip in the test that was the red',
    stepOf(),
    factsOf(broken, slip),
    { phase: 'green' },
    'red',
  ],
  ['any other amber', stepOf(), factsOf(broken), { phase: 'refactor' }, 'refactor'],
  ['no test', stepOf(), factsOf(amber('no-tests')), { phase: 'green' }, 'red'],
  [
    'a green that tells something new',
    stepOf(),
    factsOf(ran(green), { testsFailingOnPreviousStep: [green] }),
    {},
    'refactor',
  ],
  [
    'a green that does not',
    stepOf(),
    factsOf(ran(green), { testsFailingOnPreviousStep: [] }),
    {},
    'red',
  ],
  ['a step that is only tidying', tidying, factsOf(ran(green)), {}, 'refactor'],
  ['a bug that is not caught yet', testing, factsOf(ran(green), { uncaughtBugs: [{}] }), {}, 'red'],
  ['every bug caught', testing, factsOf(ran(green)), {}, 'refactor'],
])('knows what is due after %s', (_, step, facts, visit, due) => {
  expect(dueInStep(step, facts, visitOf(visit))).toBe(due);
});

it.each([
  [ran(green), 'green', 'refactor'],
  [ran(red), 'refactor', 'green'],
  [amber('no-tests'), 'refactor', 'red'],
  [broken, 'red', 'green'],
  [broken, 'refactor', 'refactor'],
] as const)('knows what is due in free practice (%#)', (verdict, before, due) => {
  expect(dueInFreePractice(verdict, before)).toBe(due);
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
