// The phases of one cycle: its reds, the refactorings while the test was parked, and its green.
import { filterFiles, hashFiles, mergeFiles, type Files } from '../common/files';
import { isTestSide } from '../common/paths';
import type { KataRunner } from '../kata/kata-runner';
import type { DraftPhase, LeaveOut, CommitWithVerdict } from './draft';
import { asRed, chooseReds } from './reds';

export interface CommitCycle {
  before?: CommitWithVerdict;
  given: Files;
  /** The commits between the two greens. Those that are green have their test parked. */
  between: CommitWithVerdict[];
  green: CommitWithVerdict;
  areSaves: boolean;
}

export async function phasesOf(
  cycle: CommitCycle,
  runner: KataRunner,
  leaveOut: LeaveOut,
): Promise<DraftPhase[]> {
  const { between, green } = cycle;
  const reds = async (commits: CommitWithVerdict[]): Promise<DraftPhase[]> => {
    const failing = commits.filter(({ verdict }) => verdict.light !== 'green');
    return chooseReds(failing, green, runner, leaveOut);
  };
  const parked = between.filter(({ verdict }) => verdict.light === 'green');
  const refactorings = await roomMade(cycle, parked, runner, leaveOut);
  const last = refactorings.at(-1);
  const from = last ? between.indexOf(parked[0]!) : between.length;
  const to = last ? between.indexOf(last) : between.length;
  for (const commit of between.slice(from, to).filter((it) => !parked.includes(it)))
    leaveOut(commit, 'it fails in the middle of a refactoring');

  const first = await reds(between.slice(0, from));
  return [
    ...(first.length > 0 ? first : await redWithin(cycle, runner)),
    ...refactorings.map((commit) => ({ ...commit, kind: 'refactor' }) as const),
    ...(await reds(between.slice(to))),
    { ...green, kind: 'green' },
  ];
}

/** A parked commit is worth a phase when it has reshaped the source, and broken nothing. */
async function roomMade(
  { before, areSaves }: CommitCycle,
  parked: CommitWithVerdict[],
  runner: KataRunner,
  leaveOut: LeaveOut,
): Promise<CommitWithVerdict[]> {
  const kept: CommitWithVerdict[] = [];
  for (const commit of parked) {
    const { source } = commit.project;
    const old = (areSaves ? before : (kept.at(-1) ?? before))?.project;
    if (!old || (kept.length === 0 && hashFiles(source.files) === hashFiles(old.source.files)))
      leaveOut(commit, 'it only parks a test');
    else if ((await runner.runCached(old.tests, source)).light !== 'green')
      leaveOut(commit, 'it breaks the earlier tests while one is parked');
    else kept.push(commit);
  }
  if (!areSaves) return kept;
  for (const save of kept.slice(0, -1)) leaveOut(save, 'a later save holds the same phase');
  return kept.slice(-1);
}

/** Many people commit only on green. Their red was the new tests on the old source. */
async function redWithin(
  { before, given, green }: CommitCycle,
  runner: KataRunner,
): Promise<DraftPhase[]> {
  const handed = filterFiles(given, (path) => !isTestSide(path));
  const files = mergeFiles(handed, before?.project.source.files ?? new Map());
  const project = { ...green.project, source: { ...green.project.source, files } };
  const red = await asRed(
    { ...green, project, verdict: await runner.runWithTypes(project) },
    runner,
  );
  return typeof red === 'string' ? [] : [red];
}
