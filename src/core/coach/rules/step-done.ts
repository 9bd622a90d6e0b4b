// What `next` asks of a learner's work.
import type { Step } from '../../kata/kata';
import { failures, firstTrouble, gist, isMissing, type Verdict } from '../../verdict';
import { asksForTest } from '../course';
import type { Visit } from '../progress';
import { naming } from './advice';
import { deservesTrust } from './due';
import type { Facts } from './facts';

export interface Readiness {
  /** What stands between the learner and the next step. */
  missing: string[];
  /** What the coach had no way to check. */
  unchecked: string[];
}

/** `examples` is the run of the step's tests and checks on the learner's source. */
export function judgeStep(step: Step, facts: Facts, visit: Visit, examples?: Verdict): Readiness {
  const { verdict } = facts;
  if (verdict.light !== 'green' || !examples)
    return { missing: [`Your tests are not green: ${firstTrouble(verdict)}`], unchecked: [] };

  const skipped = verdict.tests.filter(({ status }) => status === 'skipped');
  const missing = [
    ...(skipped.length > 0
      ? [`${naming(skipped)} is skipped or a todo. Bring it back, or delete it.`]
      : []),
    ...missingFromSource(examples),
  ];
  const fromTests = missingFromTests(facts);
  if (fromTests.length > 0 && deservesTrust(step, facts, visit)) {
    return {
      missing,
      unchecked: [
        'Tests of yours cannot run on the reference, so the coach trusts that they cover the step.',
      ],
    };
  }
  return { missing: [...missing, ...fromTests], unchecked: nothingToCheck(step, facts) };
}

function missingFromSource(verdict: Verdict): string[] {
  const [test] = failures(verdict);
  if (verdict.light === 'green') return [];
  if (test && !isMissing(test))
    return [
      `Your source fails the example ${naming(failures(verdict))}: ${gist(test.message).join(', ')}`,
    ];
  return [
    `The step's tests cannot run on your source (${firstTrouble(verdict)}). The lesson gives the names that they need.`,
  ];
}

function missingFromTests({ telling, uncaughtBugs }: Facts): string[] {
  const none =
    'None of your true tests fails on the code from before this step. Write a test for what the step adds.';
  return [
    ...(telling?.length === 0 ? [none] : []),
    ...uncaughtBugs.map(
      ({ name, description = `has the bug "${name}"` }) =>
        `Your tests would not catch a source that ${description}. Write a test that would.`,
    ),
  ];
}

function nothingToCheck(step: Step, { telling }: Facts): string[] {
  if (!asksForTest(step))
    return [
      'This step adds no behaviour, so there is nothing new to check: the design is yours to judge.',
    ];
  if (telling || step.bugs.length > 0) return [];
  return [
    'This step has no earlier source and no bugs, so there is nothing to check your tests against.',
  ];
}
