// Where each requirement stands: open until the source meets it, untested until a test guards it.
import type { Files } from '../../common/files';
import type { Requirement } from '../../kata/open/schema';
import type { TestResult, Verdict } from '../../runner/verdict';
import type { OwnBug, RequirementAsked } from './evidence';
import type { RequirementStatus } from '../../workspace/progress';
import { assertsNothing } from './assertions';
import { pairUp, type JudgedTests } from './judged-tests';

interface Tests {
  verdict: Verdict;
  judged: JudgedTests;
  files: Files;
}

export function statusOf(asked: RequirementAsked, tests: Tests): RequirementStatus {
  const { requirement, examples, unmet, onBugs, onOwnBugs = [] } = asked;
  const { title } = requirement;
  if (examples.length === 0 || unmet.length > 0)
    return { title, state: 'open', example: unmet[0]?.name };

  const asserting = (kind: 'right' | 'unjudged'): TestResult[] =>
    tests.judged[kind].filter((test) => !assertsNothing(test, tests.files));
  const statusOn = (run: Verdict, test: TestResult): TestResult['status'] | undefined =>
    pairUp(tests.verdict, run).find(([own]) => own === test)?.[1]?.status;
  const rightTests = asserting('right');
  const missed = onBugs.find(({ verdict }) =>
    rightTests.every((test) => statusOn(verdict, test) !== 'failed'),
  );
  const unjudgedTestsCount = asserting('unjudged').some((test) =>
    actsAsExampleOf(requirement, onOwnBugs, ({ verdict }) => statusOn(verdict, test)),
  );
  if (!missed || unjudgedTestsCount) return { title, state: 'done' };
  return { title, state: 'untested', example: examples[0]?.name, missed: missed.bug.description };
}

/** Whether a test of the learner's own helper fails where the requirement's examples do. */
function actsAsExampleOf(
  requirement: Requirement,
  bugs: OwnBug[],
  statusOn: (bug: OwnBug) => TestResult['status'] | undefined,
): boolean {
  const harming = bugs.filter(({ broken }) => broken.includes(requirement));
  const least = Math.min(...harming.map(({ broken }) => broken.length));
  const narrowest = harming.filter(({ broken }) => broken.length === least);
  // One test must catch them all, or tests of Fizz and of Buzz would do for FizzBuzz.
  if (!narrowest[0] || narrowest.some((bug) => statusOn(bug) !== 'failed')) return false;

  // It may be a test of something else that they break. A bug that breaks only one of the two tells.
  const isToldFrom = (other: Requirement): boolean =>
    bugs.some((bug) =>
      bug.broken.includes(other)
        ? !harming.includes(bug) && statusOn(bug) === 'passed'
        : harming.includes(bug) && statusOn(bug) === 'failed',
    );
  return narrowest[0].broken
    .filter((other) => other !== requirement && !other.alsoTests.includes(requirement.name))
    .every(isToldFrom);
}
