// What `next` asks of a learner's work.
import { readTestsAndChecks } from '../../kata/contents';
import { failures, firstTrouble, gist } from '../../verdict';
import { asksForTest } from '../course';
import { type Examiner, MISSING_NAME } from '../evidence/examiner';
import type { Evidence } from '../evidence/gather';
import type { Visit } from '../progress';
import { naming } from './advice';
import { deservesTrust } from './due';

export interface Readiness {
  /** What stands between the learner and the next step. */
  missing: string[];
  /** What the coach had no way to check. */
  unchecked: string[];
}

export async function checkReadiness(
  examiner: Examiner,
  evidence: Evidence,
  visit: Visit,
): Promise<Readiness> {
  const { verdict } = evidence;
  if (verdict.light !== 'green')
    return { missing: [`Your tests are not green: ${firstTrouble(verdict)}`], unchecked: [] };

  const skipped = verdict.tests.filter(({ status }) => status === 'skipped');
  const missing = [
    ...(skipped.length > 0
      ? [`${naming(skipped)} is skipped or a todo. Bring it back, or delete it.`]
      : []),
    ...(await missingFromSource(examiner)),
  ];
  const fromTests = missingFromTests(evidence);
  if (fromTests.length > 0 && deservesTrust(examiner.course.step, evidence, visit)) {
    return {
      missing,
      unchecked: [
        'Tests of yours cannot run on the reference, so the coach trusts that they cover the step.',
      ],
    };
  }
  return { missing: [...missing, ...fromTests], unchecked: nothingToCheck(examiner, evidence) };
}

async function missingFromSource(examiner: Examiner): Promise<string[]> {
  const verdict = await examiner.run(
    readTestsAndChecks(examiner.course.step),
    examiner.work.source,
  );
  const [test] = failures(verdict);
  if (verdict.light === 'green') return [];
  if (test && !MISSING_NAME.test(test.message))
    return [
      `Your source fails the example ${naming(failures(verdict))}: ${gist(test.message).join(', ')}`,
    ];
  return [
    `The step's tests cannot run on your source (${firstTrouble(verdict)}). The lesson gives the names that they need.`,
  ];
}

function missingFromTests({ telling, uncaughtBugs }: Evidence): string[] {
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

function nothingToCheck({ course: { step } }: Examiner, { telling }: Evidence): string[] {
  if (!asksForTest(step))
    return [
      'This step adds no behaviour, so there is nothing new to check: the design is yours to judge.',
    ];
  if (telling || step.bugs.length > 0) return [];
  return [
    'This step has no earlier source and no bugs, so there is nothing to check your tests against.',
  ];
}
