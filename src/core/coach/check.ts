import { isDeepStrictEqual } from 'node:util';
import { readProject } from '../../node/read-project';
import { readWorkForRun } from '../../node/workspace/work-files';
import type { Workspace } from '../../node/workspace/workspace';
import type { Kata } from '../kata/kata';
import type { KataRunner } from '../kata/kata-runner';
import { isProgram } from '../paths';
import { hashProject, type Project } from '../project';
import type { Tree } from '../tree';
import { runSize, type Verdict } from '../verdict';
import { courseOf } from './course';
import { Examiner } from './evidence/examiner';
import { type Evidence, gatherEvidence, plainEvidence } from './evidence/gather';
import { lastCheck, withLastCheck } from './last-check';
import { newVisit, type State } from './progress';
import type { Checked } from './report';
import { advise } from './rules/advice';
import { explain } from './rules/notes';
import { judge } from './rules/visit';

/** A learner's files at one moment: as a run sees them, and as the history keeps them. */
export interface Snapshot {
  project: Project;
  hash: string;
  tree: Tree;
}

/** One check: the files, what was found, and the state that it left. */
export interface Check extends Snapshot {
  evidence: Evidence;
  checked: Checked;
  state: State;
  /** Whether the advice includes that which needs runs on other steps. */
  surveyed?: boolean;
}

export interface Setting {
  workspace: Workspace;
  runner: KataRunner;
  kata?: Kata;
}

const LIGHTS_KEPT = 30;

/** One reading serves both, so that a light is always about the files that it is saved with. */
export function takeSnapshot(dir: string): Snapshot {
  const { candidates, tree } = readWorkForRun(dir);
  const project = readProject(dir, candidates);
  return { project, hash: hashProject(project), tree };
}

/** Works out the phase and the advice for a verdict, and commits the files if anything is new. */
export async function judgeAndRecord(
  { workspace, runner, kata }: Setting,
  state: State,
  snapshot: Snapshot,
  verdict: Verdict,
  onJudged?: (judged: Pick<Check, 'state' | 'checked'>) => void,
): Promise<Check> {
  const { project, hash, tree } = snapshot;
  const course = kata && courseOf(kata, state.progress);
  const stepIsGone = course && course.step.slug !== state.progress.step;
  const before = stepIsGone
    ? { ...state.progress, step: course.step.slug, visit: newVisit() }
    : state.progress;

  const evidence = course
    ? await gatherEvidence(new Examiner(runner, course, project), verdict, before.visit)
    : plainEvidence(verdict);
  const { progress, neverRed } = judge(course?.step, evidence, before);
  const advice = advise({
    ...evidence,
    tests: project.tests,
    greenTests: before.greenTests,
    neverRed,
  });
  const checked = { verdict, advice, notes: explain(evidence, progress.visit) };
  onJudged?.({ state: { ...state, progress }, checked });

  const isUntouched =
    ![...tree.keys()].some(isProgram) &&
    progress.lights.length === 0 &&
    verdict.cause === 'no-tests';
  const isChange = !isUntouched && lastCheck(state, hash)?.verdict.light !== verdict.light;
  let recorded = state;
  if (isChange || !isDeepStrictEqual(progress, state.progress)) {
    const lights = isChange
      ? [...progress.lights, verdict.light].slice(-LIGHTS_KEPT)
      : progress.lights;
    const run = { light: verdict.light, ...runSize(verdict) };
    const entry = {
      stepNumber: course?.step.number ?? null,
      run,
      advice,
      progress: { ...progress, lights },
    };
    recorded = workspace.record(state, { event: isChange ? 'check' : 'note', ...entry }, tree);
  }
  return {
    ...snapshot,
    evidence,
    checked,
    state: workspace.store(withLastCheck(recorded, { project, evidence }, checked)),
  };
}
