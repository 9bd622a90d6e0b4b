// One check, from start to end: read, run, gather evidence, decide, record.
import type { Kata } from '../kata/kata';
import { KataRunner } from '../kata/kata-runner';
import { readOpenKata } from '../kata/open/open-kata';
import type { Work, Workspace } from '../ports';
import { hashRun, type Project } from '../project';
import type { Light, Place, Verdict } from '../verdict';
import { courseIfAny } from './course';
import { openRunContext } from './evidence/run-context';
import { gatherEvidence } from './evidence/gather';
import { gatherOpenEvidence } from './evidence/requirements';
import { withLastCheck } from './last-check';
import type { State } from './progress';
import { toReport } from './report';
import { decide, type Decision } from './rules/decide';
import { entryFor } from './rules/entry';
import { tellNeverRed } from './rules/never-red';
import { toShown } from './shown';
import type { ActionLabels } from './action-labels';

export interface CoachPorts {
  workspace: Workspace;
  runner: KataRunner;
  /** Undefined in free practice. */
  kata?: Kata;
  /** How messages name what a learner can do. Without it, they name the terminal's commands. */
  labels?: ActionLabels;
}

/** The files, what was decided about them, and the state that this left. */
export interface Check extends Work, Omit<Decision, 'progress'> {
  state: State;
  /** Whether it put a new light in the history. */
  isNew?: boolean;
  /** Whether the advice includes that which needs runs on other steps. */
  isSurveyed?: boolean;
  /** The lines of the source that no test reaches. A survey finds them, on green and on red. */
  unreached?: Place[];
}

export interface CheckOptions {
  signal?: AbortSignal;
  /** An earlier check, whose verdict serves again if the files are the same. */
  earlier?: Check;
  /** Set when the learner will not see this check. */
  isSilent?: boolean;
  /** The light that the learner has named. */
  predicted?: Light;
  onLight?(verdict: Verdict, project: Project): void;
  /** Comes before the record, so that the screen need not wait for the disk. */
  onDecided?(decision: Decision): void;
}

export async function checkWork(
  ports: CoachPorts,
  before: State,
  { signal, earlier, isSilent, predicted, onLight, onDecided }: CheckOptions = {},
): Promise<Check> {
  const { workspace, runner, kata } = ports;
  const work = await workspace.read();
  const { project, tree } = work;

  const isSame = earlier && hashRun(earlier.project) === hashRun(project);
  const verdict = isSame ? earlier.facts.verdict : await runner.runWithTypes(project, signal);
  onLight?.(verdict, project);

  // No signal from here on. A light that was shown is always recorded, or a quick red would be lost.
  const course = courseIfAny(kata, before.progress);
  const open = kata && !course ? readOpenKata(kata) : undefined;
  const context = openRunContext(ports, project);
  const evidence = course
    ? await gatherEvidence({ ...context, ...course }, verdict, before.progress.visit)
    : open
      ? await gatherOpenEvidence(context, open, verdict)
      : { verdict };

  const decided = decide(evidence, project, before, course, open?.solution);
  const decision = isSilent ? decided : tellNeverRed(decided);
  onDecided?.(decision);

  const entry = entryFor(decision, work, before, course?.step.number ?? null, predicted);
  const shown = toShown(toReport(workspace.dir, kata, decision.progress, decision.checked));
  const recorded = entry ? await workspace.record(before, { ...entry, shown }, tree) : before;
  const state = withLastCheck(recorded, { ...decision, project });
  await workspace.store(state);
  return { ...work, ...decision, state, isNew: entry?.event === 'check' };
}
