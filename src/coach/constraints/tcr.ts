// tcr, or "test && commit || revert": a failing change to the source is taken back. Tests always stay.
import { isProgram, isTestSide } from '../../common/paths';
import type { Workspace } from '../../workspace/workspace';
import { withOnly } from '../../runner/part';
import { candidatesOf, toProject } from '../../runner/project';
import { differingPaths, filterTree, layOver, toFiles, type Tree } from '../../common/tree';
import {
  failures,
  firstTrouble,
  isBlockedInTests,
  isMissing,
  type Verdict,
} from '../../runner/verdict';
import { type Check, checkWork, type CoachPorts } from '../check';
import { hashOfProgram } from '../evidence/facts';
import { stepNumberOf } from '../../workspace/course';
import { filesAfterRestore } from '../../workspace/moves/files';
import { describeTakingBack, findChanges } from '../../workspace/moves/messages';
import { save } from '../../workspace/moves/saves';
import { DamagedSaveError, type State } from '../../workspace/progress';
import { isUnder } from '../../workspace/constraints';

/** A check, and what a constraint has to say about it. */
export interface ConstrainedCheck {
  check: Check;
  said: string[];
  /** Set when tcr changed the files. The check is then of those that it put back. */
  wasTakenBack?: boolean;
}

const EDITED_SINCE =
  'You have edited since that run, so tcr has taken nothing back. It judges the next.';
const TESTS_NEED_IT =
  'Your tests are as you left them, and use a name that went with that change. Change it back in the tests too, or undo.';

/** `now` has the change and `without` lacks it. To wait leaves it in place, and still open to doubt. */
export function judgeChange(
  now: Verdict,
  without: Verdict,
  greenTests: string[],
): 'keep' | 'wait' | 'take back' {
  const failed = failures(now);
  if (now.cause === 'stack-overflow') return 'wait';
  if (now.light === 'red' && failed.every(({ kind }) => kind === 'new-snapshot')) return 'wait';
  // A test that lacks a name needs a stub, before it can fail for the right reason.
  const neededStub = isBlockedInTests(without) || failures(without).some(isMissing);
  if (!neededStub || failed.some(({ name }) => greenTests.includes(name))) return 'take back';
  if (now.light === 'red') return 'keep';
  return isBlockedInTests(now) ? 'wait' : 'take back';
}

/** `before` is the state that the check began with. */
export async function applyTcr(
  ports: CoachPorts,
  before: State,
  check: Check,
): Promise<ConstrainedCheck> {
  const { workspace } = ports;
  const { facts, state } = check;
  const { verdict } = facts;
  const { kept, lastGreen, greenTests } = before.progress;
  if (!isUnder('tcr', state.progress) || verdict.light === 'green') return { check, said: [] };

  const baseId = kept ?? lastGreen ?? before.head;
  const hasNoAnswer = verdict.cause === 'no-tests' || verdict.cause === 'limit';
  const base = hasNoAnswer ? undefined : await filesBeforeTyping(workspace, baseId, check.tree);
  const without = base && (await runWithoutChange(ports, check, base));
  const ruling = without ? judgeChange(verdict, without, greenTests) : 'keep';
  if (base && ruling === 'take back') return takeBack(ports, check, base);
  const id = ruling === 'keep' ? state.head : baseId;
  return { check: { ...check, state: await setRollbackPoint(workspace, state, id) }, said: [] };
}

/** Makes an entry's source the one that tcr goes back to, though it may not be green. */
export async function setRollbackPoint(
  workspace: Workspace,
  state: State,
  id: string = state.head,
): Promise<State> {
  if (!isUnder('tcr', state.progress) || state.progress.lastGreen === id) return state;
  const keeping = { ...state, progress: { ...state.progress, kept: id } };
  await workspace.store(keeping);
  return keeping;
}

/** Undefined when that entry cannot be read. */
async function filesBeforeTyping(
  workspace: Workspace,
  id: string,
  now: Tree,
): Promise<Tree | undefined> {
  try {
    const entry = await workspace.recall(id);
    return (await workspace.withGitChanges?.(entry, now)) ?? entry.tree;
  } catch (error) {
    if (error instanceof DamagedSaveError) return undefined;
    throw error;
  }
}

/** The learner's tests on the source of `base`. Undefined when they have not changed that source. */
async function runWithoutChange(
  { runner }: CoachPorts,
  { project: { tests }, facts }: Check,
  base: Tree,
): Promise<Verdict | undefined> {
  const earlier = toProject(tests.dir, candidatesOf(toFiles(base)), tests.packages);
  if (hashOfProgram(earlier.source) === facts.hashes.source) return undefined;
  return runner.runWithOuterApart(
    withOnly({ tests, source: earlier.source }, facts.verdict.part?.tests),
  );
}

async function takeBack(ports: CoachPorts, failing: Check, base: Tree): Promise<ConstrainedCheck> {
  const { workspace, kata } = ports;
  const { progress: before } = failing.state;
  const stepNumber = stepNumberOf(kata, before);
  const saved = await save(workspace, failing.state, stepNumber);
  // A newer save may be the very mend, and is judged by its own check.
  if (differingPaths(failing.tree, saved.files).length > 0)
    return { check: { ...failing, state: saved.state }, said: [EDITED_SINCE] };

  const source = filterTree(base, isSource);
  const tree = layOver(
    filterTree(saved.files, (path) => !isSource(path)),
    source,
  );
  const wanted = filesAfterRestore(saved.files, { tree, tracksAll: true });
  const progress = { ...before, undo: [...before.undo, saved.state.head] };
  const entry = { event: 'revert', stepNumber, progress, constraint: 'tcr' } as const;
  const moved = await workspace.replace(saved.state, entry, wanted);
  const check = await checkWork(ports, moved.state);
  // A renaming changes both sides, and only one has gone back.
  const isHalf = isBlockedInTests(check.facts.verdict) && !isBlockedInTests(failing.facts.verdict);
  const said = describeTakingBack(
    findChanges(moved, check.tree),
    firstTrouble(failing.facts.verdict),
  );
  return {
    check: { ...check, state: await setRollbackPoint(workspace, check.state) },
    wasTakenBack: true,
    said: isHalf ? [...said, TESTS_NEED_IT] : said,
  };
}

function isSource(path: string): boolean {
  return isProgram(path) && !isTestSide(path);
}
