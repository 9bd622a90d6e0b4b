// Which of the failing commits before a green are the reds of its cycle.
import { diffFiles } from '../common/diff';
import { hashFiles } from '../common/files';
import { isTestSide } from '../common/paths';
import { countWritten, failures, gist, type Verdict } from '../runner/verdict';
import type { KataRunner } from '../kata/kata-runner';
import { findGone, testsRun } from '../kata/verify/drops';
import type { DraftPhase, LeaveOut, CommitWithVerdict } from './draft';

/** The commit as a red phase, or why it cannot be one. */
export async function asRed(
  commit: CommitWithVerdict,
  runner: KataRunner,
): Promise<DraftPhase | string> {
  const { verdict, project } = commit;
  if (verdict.light === 'green') return 'its test does not fail';
  const fails = verdict.light === 'red' ? failsAtRun(verdict) : failsToCompile(verdict);
  if (!fails) return 'it is a slip: the tests could not run';
  const run = 'code' in fails ? await runner.runCached(project.tests, project.source) : verdict;
  if (countWritten(failures(run)) > 1) return 'more than one test fails';
  return { ...commit, kind: 'red', fails };
}

/** At most two: the test that does not compile, and the test that fails. */
export async function chooseReds(
  failing: CommitWithVerdict[],
  green: CommitWithVerdict,
  runner: KataRunner,
  leaveOut: LeaveOut,
): Promise<DraftPhase[]> {
  const fair: DraftPhase[] = [];
  for (const commit of failing) {
    const red = await asRed(commit, runner);
    if (typeof red === 'string') leaveOut(commit, red);
    else if (await leadsTo(red, green, runner)) fair.push(red);
    else leaveOut(commit, 'its test was changed or gone before it passed');
  }
  // The test as it was last written, on the source as it was first.
  const testsOf = (red?: DraftPhase): string => (red ? hashFiles(red.project.tests.files) : '');
  const settled = fair.filter((red) => testsOf(red) === testsOf(fair.at(-1)));
  const atRun = settled.find(({ verdict }) => verdict.light === 'red');
  const chosen = settled.filter((red, index) => index === 0 || red === atRun);
  for (const red of fair.filter((it) => !chosen.includes(it)))
    leaveOut(red, 'it is one more try at the same red');
  return chosen;
}

/** Whether the green is what this red asked for. */
async function leadsTo(
  red: DraftPhase,
  green: CommitWithVerdict,
  runner: KataRunner,
): Promise<boolean> {
  const crossed = { tests: red.project.tests, source: green.project.source };
  const isAmber = red.verdict.light === 'amber';
  const verdict = await (isAmber
    ? runner.runWithTypes(crossed)
    : runner.runCached(crossed.tests, crossed.source));
  if (verdict.light !== 'green' && !(isAmber && onlyAddsLines(red, green))) return false;
  const runs = testsRun(await runner.runCached(crossed.tests, crossed.source)).length > 0;
  return runs && (await findGone(crossed, green.project, runner)).length === 0;
}

/** A name that is missing may be mended in the test file, by an import or a declaration. */
function onlyAddsLines(red: CommitWithVerdict, green: CommitWithVerdict): boolean {
  const changes = diffFiles(red.project.tests.files, green.project.tests.files);
  return changes.every(({ removed }) => removed === 0);
}

function failsAtRun(verdict: Verdict): DraftPhase['fails'] {
  const { name, title, message } = failures(verdict)[0]!;
  const lines = quotableLines(message);
  const piece = lines.find((line) => line.startsWith('Received')) ?? lines[0];
  const isUnique = verdict.tests.filter((test) => test.title === title).length === 1;
  const test = (isUnique && title) || name;
  return piece && test ? { test, message: piece } : undefined;
}

function failsToCompile({ cause, problems }: Verdict): DraftPhase['fails'] {
  const { file, code } = problems[0] ?? {};
  const isOneKind = problems.every((it) => it.file === file && it.code === code);
  // TS1000 to TS1999 are errors of syntax.
  if (cause !== 'compile' || !file || !code || /^TS1\d{3}$/.test(code)) return undefined;
  return isOneKind && isTestSide(file) ? { file, code } : undefined;
}

/** The lines of a failure that say most, exactly as they stand in it. */
export function quotableLines(message: string): string[] {
  const lines = message.split('\n').map((line) => line.trim());
  const telling = gist(message);
  const quotable = lines.filter((line) => telling.includes(line.replace(/\s+/g, ' ')));
  return quotable.length > 0 ? quotable : lines.filter(Boolean).slice(0, 1);
}
