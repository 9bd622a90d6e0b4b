// The questions that each check asks in open practice. Nothing is decided here.
import { examplesOf, type OpenKata, withBug } from '../../kata/open/open-kata';
import { isBlockedInTests, type Verdict, wasCutShort } from '../../runner/verdict';
import { runOnOurs, type RunContext } from './run-context';
import type { Evidence, OwnBug, RequirementAsked } from './evidence';
import { askIfRight } from './gather';
import { withoutEachPiece } from './pieces';

export async function gatherOpenEvidence(
  context: RunContext,
  open: OpenKata,
  verdict: Verdict,
): Promise<Evidence> {
  const { work, runCached } = context;
  if (wasCutShort(verdict)) return { verdict };
  if (verdict.light === 'amber' && verdict.cause !== 'no-tests') {
    if (!isBlockedInTests(verdict)) return { verdict };
    const untyped = await runCached(work.tests, work.source);
    return { verdict, untyped, ...(await askIfRight(context, open.solution, untyped)) };
  }
  const judged = verdict.light === 'amber' ? {} : await askIfRight(context, open.solution);
  const examples = await runCached(open.checks, work.source);
  const asked = await askAboutEach(context, open, examples, verdict);
  const evidence: Evidence = { verdict, ...judged, examples, asked };
  const doubted = findDoubted(evidence);
  if (doubted.length === 0) return evidence;
  const onOwnBugs = await tryOwnBugs(context, open, asked);
  return {
    ...evidence,
    asked: asked.map((it) => (doubted.includes(it) ? { ...it, onOwnBugs } : it)),
  };
}

async function askAboutEach(
  context: RunContext,
  open: OpenKata,
  onOwn: Verdict,
  verdict: Verdict,
): Promise<RequirementAsked[]> {
  // A file of checks that cannot load on their source lists no examples there.
  const onSolution =
    onOwn.light === 'amber' ? await context.runCached(open.checks, open.solution) : onOwn;
  const asked = [];
  for (const requirement of open.requirements) {
    const [examples, own] = [examplesOf(requirement, onSolution), examplesOf(requirement, onOwn)];
    const unmet = examples.filter((_, index) => own[index]?.status !== 'passed');
    const onBugs = [];
    for (const bug of unmet.length === 0 ? requirement.bugs : []) {
      const hasTests = verdict.light !== 'amber';
      onBugs.push({
        bug,
        verdict: hasTests ? await runOnOurs(context, withBug(open, bug)) : verdict,
      });
    }
    asked.push({ requirement, examples, unmet, onBugs });
  }
  return asked;
}

/** The requirements with a bug that fails no test, while there are tests that only their source passes. */
function findDoubted({ verdict, onFinal, asked = [] }: Evidence): RequirementAsked[] {
  if (!onFinal || onFinal.passed >= verdict.passed) return [];
  return asked.filter(({ onBugs }) => onBugs.some((it) => it.verdict.passed >= onFinal.passed));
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
      examplesOf(requirement, run).filter(({ status }) => status === 'passed').length <
        examples.length;
    const broken = asked.filter(isBroken).map(({ requirement }) => requirement);
    if (broken.length > 0) bugs.push({ broken, verdict: await runCached(work.tests, source) });
  }
  return bugs;
}
