// Whether some code meets a goal of a refactoring.
import type { Project, Side } from '../../runner/project';
import { select, withoutNode } from '../../runner/syntax';
import { failures, type Verdict } from '../../runner/verdict';
import { Code, type Match } from './code';
import { countAlike, findMatches, owns, type Versions } from './patterns';
import type { Fact, Goal } from './schema';

/** What a goal may need besides the code: `verdict` is that of the code's own tests. */
export interface GoalJudge {
  verdict: Verdict;
  /** The code that the step began with. */
  start?: Project;
  runCached(tests: Side, source: Side): Promise<Verdict>;
  /** The step's tests and checks. */
  examples(): Side;
}

/** Each try is a run, and a save must not wait for dozens. */
const MOST_TRIES = 12;

/** A value that can be called, read, spread and added up without an error, and is of no use. */
const HARMLESS = `(function harmless() {
  const special = { [Symbol.toPrimitive]: () => NaN, [Symbol.iterator]: () => [].values(), then: null };
  const get = (_, key) => (Object.hasOwn(special, key) ? special[key] : harmless());
  return new Proxy(function () {}, { get, apply: harmless, construct: harmless });
})()`;

export async function isGoalMet(goal: Goal, project: Project, judge: GoalJudge): Promise<boolean> {
  for (const fact of goal.facts) if (!(await holds(fact, project, judge))) return false;
  return true;
}

async function holds(fact: Fact, project: Project, judge: GoalJudge): Promise<boolean> {
  if (fact.examples)
    return (await judge.runCached(judge.examples(), project.source)).light === 'green';
  const code = new Code(project[fact.in].files);
  const versions = { code, start: new Code(judge.start?.[fact.in].files ?? new Map()) };
  const matches = findMatches(fact, versions).filter((it) => isInFile(it, fact));
  return (
    code.isReadable(fact.file) &&
    isFewEnough(fact, matches, versions) &&
    isOftenEnough(fact, matches.slice(0, MOST_TRIES), project, judge)
  );
}

/** Dead code counts against an upper limit, so it can never help to meet one. */
function isFewEnough(fact: Fact, matches: Match[], versions: Versions): boolean {
  const { each, alike, most = Infinity } = fact;
  const { code } = versions;
  const isFew = (some: Match[]): boolean => (alike ? countAlike(some, code) : some.length) <= most;
  if (!each) return isFew(matches);
  const isSelector = typeof each === 'string';
  const parts = findMatches(isSelector ? { select: each } : each, versions);
  // Under a selector for the parts, the fact's own selector sees nothing around a part.
  const matchesIn = (part: Match): Match[] =>
    isSelector && fact.select
      ? select(part.node, fact.select).map((node) => ({ path: part.path, node }))
      : matches.filter((it) => owns(part, it, code));
  return parts.filter((it) => isInFile(it, fact)).every((part) => isFew(matchesIn(part)));
}

async function isOftenEnough(
  fact: Fact,
  matches: Match[],
  project: Project,
  judge: GoalJudge,
): Promise<boolean> {
  let wanted = fact.least ?? 0;
  for (const [index, match] of matches.entries()) {
    if (wanted === 0 || wanted > matches.length - index) break;
    if (await isNeeded(match, fact.in, project, judge)) wanted--;
  }
  return wanted === 0;
}

/** A match counts toward a lower limit only if a test is lost without it. */
async function isNeeded(
  { path, node }: Match,
  side: keyof Project,
  project: Project,
  { runCached, verdict }: GoalJudge,
): Promise<boolean> {
  const runWith = (value?: string): Promise<Verdict> => {
    const changed = { ...project, [side]: withoutNode(project[side], path, node, value) };
    return runCached(changed.tests, changed.source);
  };
  const without = await runWith();
  if (without.passed >= verdict.passed) return false;
  if (failures(without).some(({ kind }) => kind === 'assertion')) return true;
  // Code that only touches the piece crashes without it too, though nothing depends on its result.
  return (await runWith(HARMLESS)).passed < verdict.passed;
}

function isInFile({ path }: Match, { file = path }: Fact): boolean {
  return path === file;
}
