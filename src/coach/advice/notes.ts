// Notes say why a light did not move the phase, and what the coach could not judge.
import { modulesOf } from '../../runner/project';
import { namesDeclaredIn } from '../../runner/syntax';
import { failures, isMissing, wasCutShort } from '../../runner/verdict';
import { isNewTest } from '../evidence/red';
import { isNear } from './is-near';
import { nameTests } from './name-tests';
import type { AdviceSituation } from './rule';

const CANNOT_RUN = 'cannot run on our finished code, which lacks something of yours that it uses.';

const NOT_JUDGED_OVERFLOW =
  'goes past the limit of the call stack on our finished code, so the coach cannot judge it. Try a smaller example, and check that its own helpers end.';

const UNSURE =
  'Your tests did not finish on our code, so the coach could not judge them. Run them again, and look for a loop that only your code ends.';

export function explain(situation: AdviceSituation): string[] {
  const { facts, instruction } = situation;
  const { verdict, compileError } = facts;
  const failed = [...verdict.problems, ...failures(verdict)];
  if (failed.some(({ kind }) => kind === 'removed-matcher')) return [];
  if (facts.unfinishedChecks) return [];
  if (facts.isUnsure && !wasCutShort(verdict)) return [UNSURE];
  if (instruction.action === 'go-back') return [];
  const notes = compileError
    ? [onCompileError(situation)]
    : [
        onParking(situation),
        onNeedlessTest(situation),
        onUnjudgedTests(situation),
        onLackingFile(situation),
      ];
  return notes.filter((note) => note !== undefined);
}

function onCompileError({ facts, instruction }: AdviceSituation): string | undefined {
  const { compileError: error, verdict, hasReference } = facts;
  if (error?.kind === 'slip') {
    const { remaining } = error;
    if (!remaining || !hasReference) return undefined;
    const isShown = verdict.problems.some(
      ({ line, code }) => line === remaining.line && code === remaining.code,
    );
    const rest = isShown
      ? ''
      : ` It would leave this at line ${remaining.line}: ${remaining.message.split('\n')[0]}`;
    return `Our finished code would not make this test compile, so it is not your red.${rest}`;
  }
  if (instruction.action !== 'make-pass') return undefined;
  if (error?.kind === 'unjudged') return `This test ${CANNOT_RUN} The coach takes it for your red.`;
  if (error?.kind !== 'design') return 'Not compiling is failing: this is your red.';
  const lacker = hasReference ? 'the statement' : 'your code';
  return `This uses a name that ${lacker} lacks. If it is of your own design, this is your red. If not, look for a typo.`;
}

/** Goals are judged on green alone, so the learner may have reshaped the code on red. */
function onParking({
  facts,
  instruction: { action, lessonPhase },
  mode: { step },
}: AdviceSituation): string | undefined {
  const { kind } = step?.phases.find(({ name }) => name === lessonPhase) ?? {};
  return action === 'make-pass' && kind === 'refactor' && !facts.brokenByChange?.length
    ? 'If your code has room for this test already, just make it pass.'
    : undefined;
}

/** A new test that passes, where the step's own is still due. */
function onNeedlessTest({ facts, progress, instruction }: AdviceSituation): string | undefined {
  const { verdict, judged, testsFailingOnPreviousStep, ahead, uncaughtBugs } = facts;
  const isDue =
    instruction.action === 'write-test' && instruction.phase === 'red' && instruction.lessonPhase;
  const fresh = judged.right.filter((test) => isNewTest(test, progress.visit));
  if (!isDue || verdict.light !== 'green' || verdict.skipped > 0 || fresh.length === 0)
    return undefined;
  if (ahead.length > 0)
    return `${nameTests(fresh)} is for a later step. This step still needs a test of its own.`;
  if (testsFailingOnPreviousStep?.length === 0)
    return `${nameTests(fresh)} passes without this step's behaviour too. Find an example that would not.`;
  const [bug] = uncaughtBugs;
  return (
    bug &&
    `${nameTests(fresh)} passes, but your tests would not yet catch a source that ${bug.description ?? 'has a bug'}.`
  );
}

function onUnjudgedTests({ facts, mode: { reference } }: AdviceSituation): string | undefined {
  const { judged, overflowingOnSolution, incompleteStubs, requirements, namesWeLack = [] } = facts;
  const { unjudged } = judged;
  const lost = unjudged.filter(isMissing);
  if (lost.length > 0)
    return `${nameTests(lost)} uses ${lost[0]!.subject ?? 'a file'}, which neither your code nor ours has. Check its spelling, and its import.`;
  const deep = unjudged.filter((test) => overflowingOnSolution.includes(test));
  if (deep.length > 0) return `${nameTests(deep)} ${NOT_JUDGED_OVERFLOW}`;
  const stub = incompleteStubs.find(({ test }) => unjudged.includes(test));
  if (stub)
    return `${nameTests([stub.test])} hands over a stub with no ${stub.method}(), which our finished code calls. Give the stub that method, so that the coach can judge the test.`;
  const [typed] = unjudged.length > 0 ? namesWeLack : [];
  const meant =
    typed &&
    reference &&
    namesDeclaredIn(reference.final).find((it) => it !== typed && isNear(typed, it));
  if (meant)
    return `${nameTests(unjudged)} uses ${typed}, which our finished code lacks. If you meant ${meant}, rename it in your test and in your code.`;
  const instead = requirements
    ? 'The coach tries it on bugs in your own code instead.'
    : 'So check yourself that it expects the right thing.';
  const why = typed ? `cannot run on our finished code, which has no ${typed}.` : CANNOT_RUN;
  return unjudged.length > 0 ? `${nameTests(unjudged)} ${why} ${instead}` : undefined;
}

/** In open practice nothing else would say why no requirement moves. */
function onLackingFile({ facts, work, mode: { reference } }: AdviceSituation): string | undefined {
  if (!facts.requirements?.every(({ state }) => state === 'open') || !reference) return undefined;
  const lacking = modulesOf({ files: reference.final }).filter(
    (path) => !work.source.files.has(path),
  );
  const hasOthers = modulesOf(work.source).some((path) => !reference.final.has(path));
  return facts.verdict.light === 'green' && hasOthers && lacking.length > 0
    ? `The requirements are checked on ${lacking.join(' and ')}, which you do not have. The statement says what belongs there.`
    : undefined;
}
