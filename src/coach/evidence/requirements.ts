// The questions that each check asks in open practice. Nothing is decided here.
import { checksOf, type OpenKata, withBug } from '../../kata/open/open-kata';
import type { Requirement, RequirementBug } from '../../kata/open/schema';
import type { Side } from '../../runner/project';
import { isBlockedInTests, type TestResult, type Verdict, wasCutShort } from '../../runner/verdict';
import { runOnOurs, type RunContext } from './run-context';
import type { Evidence, OwnBug, RequirementAsked } from './evidence';
import { askIfRight } from './gather';
import { withoutEachPiece } from './pieces';

/** With `wantsEveryRed`, tests that do not compile are asked which requirements they are for. */
export async function gatherOpenEvidence(
  context: RunContext,
  open: OpenKata,
  verdict: Verdict,
  wantsEveryRed: boolean,
): Promise<Evidence> {
  const { work, runCached } = context;
  if (wasCutShort(verdict)) return { verdict };
  if (verdict.light === 'amber' && verdict.cause !== 'no-tests') {
    if (!isBlockedInTests(verdict)) return { verdict };
    const untyped = await runCached(work.tests, work.source);
    const judged = await askIfRight(context, open.solution, untyped);
    const { asked } = wantsEveryRed ? await askAboutEach(context, open, verdict) : {};
    return { verdict, untyped, ...judged, asked };
  }
  const judged = verdict.light === 'amber' ? {} : await askIfRight(context, open.solution);
  const { asked, ...checks } = await askAboutEach(context, open, verdict);
  const evidence: Evidence = { verdict, ...judged, ...checks, asked };
  const doubted = findDoubted(evidence);
  if (doubted.length === 0) return evidence;
  const onOwnBugs = await tryOwnBugs(context, open, asked);
  return {
    ...evidence,
    asked: asked.map((it) => (doubted.includes(it) ? { ...it, onOwnBugs } : it)),
  };
}

/** The checks run in three rounds. Rules are combined only once each of them holds by itself. */
async function askAboutEach(
  context: RunContext,
  open: OpenKata,
  verdict: Verdict,
): Promise<Pick<Evidence, 'examples' | 'unfinishedChecks'> & { asked: RequirementAsked[] }> {
  const first = open.generated ? [open.checks, open.generated] : [open.checks];
  const rounds = await Promise.all(first.map((checks) => runChecks(context, open, checks)));
  if (open.combined && rounds.every((round) => round.verdict.light === 'green'))
    rounds.push(await runChecks(context, open, open.combined));

  const onBug = async (bug: RequirementBug): Promise<RequirementAsked['onBugs'][number]> => ({
    bug,
    verdict: verdict.cause === 'no-tests' ? verdict : await runOnOurs(context, withBug(open, bug)),
  });
  const asked = await Promise.all(
    open.requirements.map(async (requirement) => ({
      requirement,
      examples: checksOf(requirement, rounds[0]!.listed),
      unmet: rounds.flatMap((round) => round.unmetOf(requirement)),
      onBugs: await Promise.all(requirement.bugs.map(onBug)),
    })),
  );
  // Checks that cannot run on our own source must not be taken for checks that passed.
  const unfinished = rounds.find((it) => wasCutShort(it.verdict) || it.listed.light === 'amber');
  return { examples: rounds[0]!.verdict, unfinishedChecks: unfinished?.verdict, asked };
}

async function runChecks(
  { work, runCached }: RunContext,
  { solution }: OpenKata,
  checks: Side,
): Promise<{ verdict: Verdict; listed: Verdict; unmetOf(it: Requirement): TestResult[] }> {
  const verdict = await runCached(checks, work.source);
  // A file of checks that cannot load on their source lists none there.
  const listed = verdict.light === 'amber' ? await runCached(checks, solution) : verdict;
  const unmetOf = (requirement: Requirement): TestResult[] => {
    const own = checksOf(requirement, verdict);
    return checksOf(requirement, listed).flatMap((check, index) =>
      own[index]?.status === 'passed' ? [] : (own[index] ?? check),
    );
  };
  return { verdict, listed, unmetOf };
}

/** The requirements with a bug that fails no test, while there are tests that only their source passes. */
function findDoubted({ verdict, onFinal, asked = [] }: Evidence): RequirementAsked[] {
  if (!onFinal || onFinal.passed >= verdict.passed) return [];
  return asked.filter(
    ({ unmet, onBugs }) =>
      unmet.length === 0 && onBugs.some((it) => it.verdict.passed >= onFinal.passed),
  );
}

/** A test of a learner's own helper cannot run on our bugs, so bugs are made from their source. */
async function tryOwnBugs(
  { work, runCached }: RunContext,
  open: OpenKata,
  asked: RequirementAsked[],
): Promise<OwnBug[]> {
  const bugs = [];
  for (const { source } of withoutEachPiece(work.source, { withBranches: true })) {
    const run = await runCached(open.checks, source);
    if (wasCutShort(run)) break;
    const isBroken = ({ requirement, examples, unmet }: RequirementAsked): boolean =>
      unmet.length === 0 &&
      checksOf(requirement, run).filter(({ status }) => status === 'passed').length <
        examples.length;
    const broken = asked.filter(isBroken).map(({ requirement }) => requirement);
    if (broken.length > 0) bugs.push({ broken, verdict: await runCached(work.tests, source) });
  }
  return bugs;
}
