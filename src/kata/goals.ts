// Whether some code meets a goal of a refactoring.
import { isProgram, isScript } from '../common/paths';
import type { Project, Side } from '../runner/project';
import { isUnreadable, select, syntaxAt, type SyntaxNode, withoutNode } from '../runner/syntax';
import type { Verdict } from '../runner/verdict';
import type { Fact, Goal } from './schema';

/** The runs that a goal may need: `verdict` is that of the code's own tests. */
export interface GoalJudge {
  verdict: Verdict;
  runCached(tests: Side, source: Side): Promise<Verdict>;
  /** The step's tests and checks. */
  examples(): Side;
}

type Count = Exclude<Fact, { examples: true }>;

/** Each try is a run, and a save must not wait for dozens. */
const MOST_TRIES = 12;

export async function isGoalMet(
  { facts }: Goal,
  project: Project,
  judge: GoalJudge,
): Promise<boolean> {
  for (const fact of facts) {
    const holds =
      'examples' in fact
        ? (await judge.runCached(judge.examples(), project.source)).light === 'green'
        : isFewEnough(fact, project) && (await isOftenEnough(fact, project, judge));
    if (!holds) return false;
  }
  return true;
}

/** Dead code counts against an upper limit, so it can never help to meet one. */
function isFewEnough(fact: Count, project: Project): boolean {
  const { each, most = Infinity } = fact;
  const scripts = scriptsFor(fact, project).map(({ syntax }) => syntax);
  if (scripts.some(isUnreadable)) return false;
  if (!each) return findMatches(fact, project).length <= most;
  const parts = scripts.flatMap((syntax) => select(syntax, each));
  return parts.every((part) => select(part, fact.select).length <= most);
}

/** A match counts toward a lower limit only if a test is lost without it. */
async function isOftenEnough(fact: Count, project: Project, judge: GoalJudge): Promise<boolean> {
  let wanted = fact.least ?? 0;
  const matches = findMatches(fact, project).slice(0, MOST_TRIES);
  for (const [index, { path, node }] of matches.entries()) {
    if (wanted === 0 || wanted > matches.length - index) break;
    const side = fact.in === 'tests' ? 'tests' : 'source';
    const changed: Project = { ...project, [side]: withoutNode(project[side], path, node) };
    if ((await judge.runCached(changed.tests, changed.source)).passed < judge.verdict.passed)
      wanted--;
  }
  return wanted === 0;
}

function findMatches(fact: Count, project: Project): { path: string; node: SyntaxNode }[] {
  return scriptsFor(fact, project).flatMap(({ path, syntax }) =>
    select(syntax, fact.select).map((node) => ({ path, node })),
  );
}

function scriptsFor(fact: Count, project: Project): { path: string; syntax: SyntaxNode }[] {
  const { files } = fact.in === 'tests' ? project.tests : project.source;
  return [...files.keys()]
    .filter((path) => isScript(path) && isProgram(path) && path === (fact.file ?? path))
    .map((path) => ({ path, syntax: syntaxAt(files, path) }));
}
