// Where each requirement stands: open until the source meets it, untested until a test guards it.
import type { Files } from '../../common/files';
import type { Requirement } from '../../kata/open/schema';
import type { TestResult, Verdict } from '../../runner/verdict';
import { isGenerated } from '../../kata/open/open-kata';
import { counterexampleAmong } from './counterexample';
import type { Evidence, OwnBug, RequirementAsked } from './evidence';
import type { RequirementStatus } from '../../workspace/progress';
import { assertsNothing } from './assertions';
import { pairUp, type JudgedTests } from './judged-tests';

interface Tests {
  verdict: Verdict;
  judged: JudgedTests;
  files: Files;
}

export function statusesOf(evidence: Evidence, tests: Tests): RequirementStatus[] | undefined {
  // Tests that do not compile cannot show what they would catch.
  if (evidence.untyped) return undefined;
  const failed = requirementsFailed(evidence);
  return evidence.asked?.map((asked) => {
    const status = statusOf(asked, tests);
    return status.state !== 'open' && failed.includes(asked)
      ? { title: status.title, state: 'open' }
      : status;
  });
}

/**
 * The requirements for which a right test is red. An unmet one whose bug it catches explains its red.
 * Only if there is none is it for those that seem met, and whose bugs it all catches.
 */
export function requirementsFailed(evidence: Evidence): RequirementAsked[] {
  const { verdict, untyped: own = verdict, onFinal, asked = [] } = evidence;
  if (!onFinal) return [];
  // The tests of a file that does not load are in no run of the learner's.
  const isBlocked = own.light === 'amber';
  const red = pairUp(onFinal, own).filter(
    ([right, now]) => right.status === 'passed' && (now ? now.status === 'failed' : isBlocked),
  );
  return red.flatMap(([test]) => {
    const catches = (it: { verdict: Verdict }): boolean =>
      statusOn(it.verdict, test, onFinal) === 'failed';
    const unmet = asked.filter((it) => it.unmet.length > 0 && it.onBugs.some(catches));
    return unmet.length > 0 ? unmet : asked.filter(({ onBugs }) => onBugs.every(catches));
  });
}

function statusOf(asked: RequirementAsked, tests: Tests): RequirementStatus {
  const { requirement, examples, unmet, onBugs, onOwnBugs = [] } = asked;
  const { title } = requirement;
  const asserting = (kind: 'right' | 'unjudged'): TestResult[] =>
    tests.judged[kind].filter((test) => !assertsNothing(test, tests.files));
  const rightTests = asserting('right');
  const missed = onBugs.find(({ verdict }) =>
    rightTests.every((test) => statusOn(verdict, test, tests.verdict) !== 'failed'),
  );
  if (examples.length === 0 || unmet.length > 0) {
    const example = unmet.find((check) => !isGenerated(check))?.name;
    // The learner may take it for done, so they are told where it is not.
    const seemsDone = !missed || !example;
    const counterexample = seemsDone ? counterexampleOf(asked) : undefined;
    return { title, state: 'open', example, counterexample };
  }

  const unjudgedTestsCount = asserting('unjudged').some((test) =>
    actsAsExampleOf(requirement, onOwnBugs, (bug) => statusOn(bug.verdict, test, tests.verdict)),
  );
  if (!missed || unjudgedTestsCount) return { title, state: 'done' };
  return { title, state: 'untested', example: examples[0]?.name, missed: missed.bug.description };
}

export function counterexampleOf({ unmet }: RequirementAsked): string | undefined {
  return counterexampleAmong(unmet.filter(({ status }) => status === 'failed'));
}

/** How a test of the run `own` did in another run. */
function statusOn(run: Verdict, test: TestResult, own: Verdict): TestResult['status'] | undefined {
  return pairUp(own, run).find(([it]) => it === test)?.[1]?.status;
}

/** Whether a test of the learner's own helper fails where the requirement's examples do. */
function actsAsExampleOf(
  requirement: Requirement,
  bugs: OwnBug[],
  resultOn: (bug: OwnBug) => TestResult['status'] | undefined,
): boolean {
  const harming = bugs.filter(({ broken }) => broken.includes(requirement));
  const least = Math.min(...harming.map(({ broken }) => broken.length));
  const narrowest = harming.filter(({ broken }) => broken.length === least);
  // One test must catch them all, or tests of Fizz and of Buzz would do for FizzBuzz.
  if (!narrowest[0] || narrowest.some((bug) => resultOn(bug) !== 'failed')) return false;

  // It may be a test of something else that they break. A bug that breaks only one of the two tells.
  const isToldFrom = (other: Requirement): boolean =>
    bugs.some((bug) =>
      bug.broken.includes(other)
        ? !harming.includes(bug) && resultOn(bug) === 'passed'
        : harming.includes(bug) && resultOn(bug) === 'failed',
    );
  return narrowest[0].broken
    .filter((other) => other !== requirement && !other.alsoTests.includes(requirement.name))
    .every(isToldFrom);
}
