// The questions that each check asks in open practice. Nothing is decided here.
import { examplesOf, type OpenKata, withBug } from '../../kata/open/open-kata';
import type { Requirement, RequirementBug } from '../../kata/open/schema';
import { isBlockedInTests, type TestResult, type Verdict, wasCutShort } from '../../verdict';
import { runOnOurs, type Trial } from './exam';
import { askIfTrue, type Evidence } from './gather';
import { withoutEachPiece } from './pieces';

export interface RequirementAsked {
  requirement: Requirement;
  /** Its examples, simplest first, and those that the learner's source does not pass. */
  examples: TestResult[];
  unmet: TestResult[];
  /** Their tests on our source with each of its bugs. Run only once it is met. */
  onBugs: { bug: RequirementBug; verdict: Verdict }[];
  /** Their tests on their own source, broken in each way that harms it and the least besides. */
  onOwnBugs?: Verdict[];
}

export async function gatherOpenEvidence(
  trial: Trial,
  open: OpenKata,
  verdict: Verdict,
): Promise<Evidence> {
  const { work, compare } = trial;
  if (wasCutShort(verdict)) return { verdict };
  if (verdict.light === 'amber' && verdict.cause !== 'no-tests') {
    if (!isBlockedInTests(verdict)) return { verdict };
    const untyped = await compare(work.tests, work.source);
    return { verdict, untyped, ...(await askIfTrue(trial, open.solution, untyped)) };
  }
  const truth = verdict.light === 'amber' ? {} : await askIfTrue(trial, open.solution);
  const examples = await compare(open.checks, work.source);
  const asked = await askAboutEach(trial, open, examples, verdict);
  const evidence: Evidence = { verdict, ...truth, examples, asked };
  const doubted = findDoubted(evidence);
  return doubted.length === 0
    ? evidence
    : { ...evidence, asked: await withOwnBugs(trial, open, asked, doubted) };
}

async function askAboutEach(
  trial: Trial,
  open: OpenKata,
  onOwn: Verdict,
  verdict: Verdict,
): Promise<RequirementAsked[]> {
  // A file of checks that cannot load on their source lists no examples there.
  const onSolution =
    onOwn.light === 'amber' ? await trial.compare(open.checks, open.solution) : onOwn;
  const asked = [];
  for (const requirement of open.requirements) {
    const [examples, own] = [examplesOf(requirement, onSolution), examplesOf(requirement, onOwn)];
    const unmet = examples.filter((_, index) => own[index]?.status !== 'passed');
    const onBugs = [];
    for (const bug of unmet.length === 0 ? requirement.bugs : []) {
      const hasTests = verdict.light !== 'amber';
      onBugs.push({
        bug,
        verdict: hasTests ? await runOnOurs(trial, withBug(open, bug)) : verdict,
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
async function withOwnBugs(
  { work, compare }: Trial,
  open: OpenKata,
  asked: RequirementAsked[],
  doubted: RequirementAsked[],
): Promise<RequirementAsked[]> {
  const bugs = [];
  for (const { source } of withoutEachPiece(work.source, { withBranches: true })) {
    const run = await compare(open.checks, source);
    if (wasCutShort(run)) break;
    const isBroken = ({ requirement, examples, unmet }: RequirementAsked): boolean =>
      unmet.length === 0 &&
      examplesOf(requirement, run).filter(({ status }) => status === 'passed').length <
        examples.length;
    bugs.push({ source, broken: asked.filter(isBroken) });
  }
  const result = [];
  for (const it of asked) {
    const harming = bugs.filter(({ broken }) => doubted.includes(it) && broken.includes(it));
    const least = Math.min(...harming.map(({ broken }) => broken.length));
    const onOwnBugs = [];
    for (const { source } of harming.filter(({ broken }) => broken.length === least))
      onOwnBugs.push(await compare(work.tests, source));
    result.push({ ...it, onOwnBugs });
  }
  return result;
}
