// Which tests a check runs. That is all of them, unless the learner has named a part, or the project is large.
import { asPart, isLarge } from '../runner/part';
import type { Project } from '../runner/project';
import { TestChooser } from '../runner/test-chooser';
import type { Verdict } from '../runner/verdict';
import type { State } from '../workspace/progress';
import type { Workspace } from '../workspace/workspace';
import { openRunContext } from './evidence/run-context';
import { lastCheck } from './last-check';

type Ports = Parameters<typeof openRunContext>[0] & { workspace: Workspace };

/** Reading thousands of files from the history would hold up the light. */
const lastGreens = new WeakMap<Workspace, { id: string; project?: Project }>();

/** A move leaves a state with no check, which would make the watch run every test. */
const lastVerdicts = new WeakMap<Workspace, Verdict>();

export async function runChosenTests(
  ports: Ports,
  state: State,
  project: Project,
  { signal, runsAll }: { signal?: AbortSignal; runsAll?: boolean },
): Promise<Verdict> {
  const { target } = state.progress;
  const green =
    !runsAll && !target && isLarge(project) ? await lastGreenOf(ports, state, project) : undefined;
  const last = lastCheck(state)?.verdict ?? lastVerdicts.get(ports.workspace);
  // A run of a named part says nothing of the other tests.
  const known = green && !last?.part?.target ? last : undefined;
  const chosen = new TestChooser(target, green, known).choose(project);
  const verdict = asPart(await ports.runner.runWithOuterApart(chosen, signal), chosen, target);
  lastVerdicts.set(ports.workspace, verdict);
  return verdict;
}

export function rememberIfGreen(
  workspace: Workspace,
  { head, progress }: State,
  project: Project,
): void {
  if (head === progress.lastGreen && isLarge(project))
    lastGreens.set(workspace, { id: head, project });
}

/** Before the first green, the files at the start. Undefined if that part of the history cannot be read. */
async function lastGreenOf(
  ports: Ports,
  { head, progress }: State,
  project: Project,
): Promise<Project | undefined> {
  const id = progress.lastGreen ?? progress.visit.from ?? head;
  if (lastGreens.get(ports.workspace)?.id !== id)
    lastGreens.set(ports.workspace, {
      id,
      project: await openRunContext(ports, project).recall(id),
    });
  return lastGreens.get(ports.workspace)!.project;
}
