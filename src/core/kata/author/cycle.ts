// The phases of one cycle: its reds, a refactoring while the test was parked, and its green.
import { filterFiles, hashFiles, mergeFiles, type Files } from '../../files';
import { isTestSide } from '../../paths';
import type { KataRunner } from '../kata-runner';
import type { DraftPhase, LeaveOut, Tried } from './draft';
import { asRed, chooseReds } from './reds';

export interface Cycle {
  before?: Tried;
  given: Files;
  /** The commits between the two greens. Those that are green have their test parked. */
  between: Tried[];
  green: Tried;
}

export async function phasesOf(
  cycle: Cycle,
  runner: KataRunner,
  leaveOut: LeaveOut,
): Promise<DraftPhase[]> {
  const { between, green } = cycle;
  const reds = async (commits: Tried[]): Promise<DraftPhase[]> => {
    const failing = commits.filter(({ verdict }) => verdict.light !== 'green');
    return chooseReds(failing, green, runner, leaveOut);
  };
  const parked = between.filter(({ verdict }) => verdict.light === 'green');
  const room = await roomMade(cycle, parked.at(-1), runner);
  for (const commit of parked.filter((it) => it !== room)) leaveOut(commit, 'it only parks a test');

  const at = room ? between.indexOf(room) : between.length;
  const first = await reds(between.slice(0, at));
  return [
    ...(first.length > 0 ? first : await redWithin(cycle, runner)),
    ...(room ? [{ ...room, kind: 'refactor' } as const, ...(await reds(between.slice(at)))] : []),
    { ...green, kind: 'green' },
  ];
}

/** A parked commit is worth a phase when it has reshaped the source, and broken nothing. */
async function roomMade(
  { before }: Cycle,
  parked: Tried | undefined,
  runner: KataRunner,
): Promise<Tried | undefined> {
  if (!before || !parked) return undefined;
  const { source } = parked.project;
  if (hashFiles(source.files) === hashFiles(before.project.source.files)) return undefined;
  return (await runner.compare(before.project.tests, source)).light === 'green'
    ? parked
    : undefined;
}

/** Many people commit only on green. Their red was the new tests on the old source. */
async function redWithin(
  { before, given, green }: Cycle,
  runner: KataRunner,
): Promise<DraftPhase[]> {
  const handed = filterFiles(given, (path) => !isTestSide(path));
  const files = mergeFiles(handed, before?.project.source.files ?? new Map());
  const project = { ...green.project, source: { ...green.project.source, files } };
  const red = await asRed({ ...green, project, verdict: await runner.show(project) }, runner);
  return typeof red === 'string' ? [] : [red];
}
