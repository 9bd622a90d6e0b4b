// Notes say why a light did not move the phase, and what the coach could not judge.
import { failures, isMissing, wasCutShort } from '../../verdict';
import type { StepState } from '../progress';
import { naming } from './advice';
import type { CompileError } from './compile-error';
import { isNewTest } from './due';
import type { Facts } from './facts';

const CANNOT_RUN =
  'cannot run on the reference (our finished code), which lacks something of yours that it uses.';

const TOO_DEEP =
  'goes past the limit of the call stack on our finished code, so the coach cannot judge it. Try a smaller example, and check that its own helpers end.';

const UNSURE =
  'Your tests did not finish on our code, so the coach could not judge them. Run them again, and look for a loop that only your code ends.';

export function explain(facts: Facts, visit: StepState): string[] {
  const { verdict, judged, compileError } = facts;
  const failed = [...verdict.problems, ...failures(verdict)];
  if (failed.some(({ kind }) => kind === 'removed-matcher')) return [];
  if (facts.isUnsure && !wasCutShort(verdict)) return [UNSURE];
  if (visit.aside === 'broken') return [];
  if (compileError) return explainCompileError(compileError, verdict.problems[0]?.message);
  const lost = judged.unjudged.filter(isMissing);
  if (lost.length > 0) {
    return [
      `${naming(lost)} uses a name that neither your code nor ours has. Look for a typo or a missing import.`,
    ];
  }
  const tooDeep = judged.unjudged.filter((test) => facts.tooDeep?.includes(test));
  if (tooDeep.length > 0) return [`${naming(tooDeep)} ${TOO_DEEP}`];
  const idle =
    verdict.light === 'green' && visit.phase === 'red' && !visit.aside
      ? judged.right.filter((test) => isNewTest(test, visit))
      : [];
  return [
    ...(idle.length > 0 ? [`${naming(idle)} ${whyNotEnough(facts)}`] : []),
    ...(judged.unjudged.length > 0
      ? [
          `${naming(judged.unjudged)} ${CANNOT_RUN} The coach judges ${facts.requirements ? 'it on your own code' : 'by the rest'}.`,
        ]
      : []),
  ];
}

function whyNotEnough({ testsFailingOnPreviousStep, ahead, uncaughtBugs: [bug] }: Facts): string {
  if (ahead.length > 0) return 'is for a later step. This step still needs a test of its own.';
  if (testsFailingOnPreviousStep?.length === 0)
    return "passes without this step's behaviour too. Find an example that would not.";
  return `passes, but your tests would not yet catch a source that ${bug?.description ?? 'has a bug'}.`;
}

function explainCompileError(error: CompileError, shown?: string): string[] {
  if (error.kind === 'unjudged')
    return [`This test ${CANNOT_RUN} The coach takes it for your red.`];
  if (error.kind === 'design')
    return [
      'This uses a name that the statement lacks. If it is of your own design, this is your red. If not, look for a typo.',
    ];
  if (error.kind !== 'slip') return ['Not compiling is failing: this is your red.'];
  const { remaining, wrongTests } = error;
  if (wrongTests.length > 0) return [];
  const help =
    remaining && remaining.message !== shown
      ? `It would leave this at line ${remaining.line}: ${remaining.message.split('\n')[0]}`
      : 'Look for a typo or a missing import.';
  return [`The finished code would not make this test compile, so it is not your red. ${help}`];
}
