// Where each requirement stands: open until the source meets it, untested until a test guards it.
import type { Files } from '../../files';
import type { TestResult, Verdict } from '../../verdict';
import type { RequirementAsked } from '../evidence/requirements';
import type { Standing } from '../progress';
import { assertsNothing } from './assertions';
import { pairUp, type Truth } from './truth';

interface Tests {
  verdict: Verdict;
  truth: Truth;
  files: Files;
}

export function standingOf(asked: RequirementAsked, tests: Tests): Standing {
  const { requirement, examples, unmet, onBugs, onOwnBugs = [] } = asked;
  const { title } = requirement;
  if (examples.length === 0 || unmet.length > 0)
    return { title, state: 'open', example: unmet[0]?.name };

  const catching = (kind: 'true' | 'unjudged', run: Verdict): TestResult[] =>
    pairUp(tests.verdict, run)
      .filter(([test, there]) => tests.truth[kind].includes(test) && there?.status === 'failed')
      .map(([test]) => test)
      .filter((test) => !assertsNothing(test, tests.files));
  const missed = onBugs.find(({ verdict }) => catching('true', verdict).length === 0);
  // One test must catch them all, or tests of Fizz and of Buzz would do for FizzBuzz.
  const caught = onOwnBugs.map((run) => catching('unjudged', run));
  const isTrusted = caught[0]?.some((test) => caught.every((tests) => tests.includes(test)));
  if (!missed || isTrusted) return { title, state: 'done' };
  return { title, state: 'untested', example: examples[0]?.name, missed: missed.bug.description };
}
