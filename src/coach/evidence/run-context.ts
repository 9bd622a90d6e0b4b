import { addedLines } from '../../common/diff';
import { KataRunner } from '../../kata/kata-runner';
import type { Workspace } from '../../workspace/workspace';
import { candidatesOf, type Project, type Side, toProject } from '../../runner/project';
import { toFiles, type Tree } from '../../common/tree';
import type { Verdict } from '../../runner/verdict';
import type { Place } from '../../common/files';
import type { Course } from '../../workspace/course';
import { DamagedSaveError } from '../../workspace/progress';
import type { StepState } from '../../workspace/step-state';
import { withStandIns } from './stand-ins';

/** One version of a learner's work, and the runs that can be made with it. */
export interface RunContext {
  work: Project;
  /** These tests on that source, with types ignored. */
  runCached(tests: Side, source: Side): Promise<Verdict>;
  /** The same with types. */
  runWithOuterApart(tests: Side, source: Side): Promise<Verdict>;
  /** The learner's files at an entry of their history, unless it cannot be read. */
  recall(id?: string): Promise<Project | undefined>;
}

/** The same, at a step of a kata. */
export type StepRunContext = RunContext & Course;

export function openRunContext(
  { runner, workspace }: { runner: KataRunner; workspace: Pick<Workspace, 'recall'> },
  work: Project,
  signal?: AbortSignal,
): RunContext {
  return {
    work,
    runCached: (tests, source) => runner.runCached(tests, source, signal),
    runWithOuterApart: (tests, source) => runner.runWithOuterApart({ tests, source }, signal),
    async recall(id) {
      try {
        return id ? inPlaceOf(work, (await workspace.recall(id)).tree) : undefined;
      } catch (error) {
        if (error instanceof DamagedSaveError) return undefined;
        throw error;
      }
    },
  };
}

/** The learner's tests on a source of ours. */
export function runOnOurs({ work, runCached }: RunContext, ours: Side): Promise<Verdict> {
  return runCached(work.tests, withStandIns(ours, work.source));
}

/** The lines of their source that they have written since the step began. */
export async function linesWritten(
  { work, recall }: RunContext,
  { from }: StepState,
): Promise<Place[]> {
  const start = await recall(from);
  return start ? addedLines(start.source.files, work.source.files) : [];
}

function inPlaceOf({ tests }: Project, tree: Tree): Project {
  return toProject(tests.dir, candidatesOf(toFiles(tree)), tests.packages);
}
