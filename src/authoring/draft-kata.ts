// From commits to steps. Each light, and each claim of step.json, comes from a real run.
import { KataError } from '../common/errors';
import { type Files, mergeFiles } from '../common/files';
import { firstTrouble, wasCutShort } from '../runner/verdict';
import type { KataRunner } from '../kata/kata-runner';
import { Cutter } from './cut';
import type { SourceCommit, LeaveOut, CommitWithVerdict } from './draft';
import { mainLine } from './main-line';
import { neededFiles, withOnly } from './needed';
import { type ProvedStep, proveSteps } from './prove';

export interface SourceHistory {
  /** Where it is, for messages. */
  label: string;
  commits: SourceCommit[];
  areSaves: boolean;
  /** The files that `kata tag --into` stored in it. */
  store: Files;
}

export interface LeftOut {
  commit: string;
  subject: string;
  reason: string;
}

const MOST_STEPS = 99;

export async function draftSteps(
  history: SourceHistory,
  runner: KataRunner,
  onCommit?: (done: number, total: number) => void,
): Promise<{ steps: ProvedStep[]; leftOut: LeftOut[] }> {
  const reasons = new Map<string, string>();
  const leaveOut: LeaveOut = ({ id }, reason) => reasons.set(id, reason);
  const isTagged = history.commits.some(({ origin }) => origin);
  const projects = history.commits.map(({ project }) => project);
  const needed = isTagged ? new Map() : await neededFiles(projects, runner);
  const commits = history.commits.map((commit) =>
    isTagged ? commit : { ...commit, project: withOnly(commit.project, [...needed.keys()]) },
  );

  const line = mainLine(commits, leaveOut);
  const cutter = new Cutter(runner, leaveOut, history.areSaves);
  let last: CommitWithVerdict | undefined;
  for (const [index, commit] of line.entries()) {
    onCommit?.(index, line.length);
    const verdict = await runner.runWithTypes(commit.project);
    // A busy machine can cut a run short, and that must not cost the kata a phase.
    last = {
      ...commit,
      verdict: wasCutShort(verdict) ? await runner.runWithTypes(commit.project) : verdict,
    };
    await cutter.add(last);
  }
  const drafts = cutter.finish();
  checkUsable(drafts.length, history, last);
  drafts[0]!.given = mergeFiles(needed, drafts[0]!.given);

  const steps = await proveSteps(drafts, history.store, runner, leaveOut);
  const used = steps.flatMap(({ phases }) => phases.map(({ id }) => id));
  const leftOut = commits
    .filter(({ id }) => !used.includes(id))
    .map(({ id, subject }) => ({ commit: id, subject, reason: reasons.get(id)! }));
  return { steps, leftOut };
}

function checkUsable(steps: number, { label }: SourceHistory, last?: CommitWithVerdict): void {
  if (steps > MOST_STEPS) {
    throw new KataError(
      `${label} would give ${steps} steps, and a kata has at most ${MOST_STEPS}. Nothing was written.`,
      'Check out an earlier commit there, then try again.',
    );
  }
  if (steps > 0) return;
  const trouble =
    last?.verdict.light === 'green'
      ? 'no test asserts anything'
      : last && firstTrouble(last.verdict);
  throw new KataError(
    `nothing in ${label} has passing tests, so there is no step to make. Nothing was written.${trouble ? `\nAt its end: ${trouble}` : ''}`,
    'Get one test to pass there, and commit it or run `kata check`. Then try again.',
  );
}
