// One check, from start to end: read, run, gather evidence, decide, record.
import type { Kata } from '../kata/kata';
import type { KataRunner } from '../kata/kata-runner';
import type { Work, Workspace } from '../workspace/workspace';
import { hashProject, hashRun, type Project } from '../runner/project';
import type { Light, Verdict } from '../runner/verdict';
import type { Place } from '../common/files';
import { type ActionLabels, TERMINAL } from '../workspace/action-labels';
import { explain } from './advice/notes';
import { advise } from './advice/registry';
import type { AdviceSituation } from './advice/rule';
import { withOnly } from '../runner/part';
import { rememberIfGreen, runChosenTests } from './choose-tests';
import { passAtRightRed } from './constraints/ping-pong';
import type { Facts } from './evidence/facts';
import { openRunContext } from './evidence/run-context';
import { entryFor } from './history-entry';
import { lastCheck, withLastCheck } from './last-check';
import { chooseMode } from './modes/choose-mode';
import type { Situation } from './modes/mode';
import { nextAction } from './next-action';
import type { State } from '../workspace/progress';
import { rememberFacts, rememberInstruction } from './remember';
import { type CheckResult, type Report, toReport, toShown } from './report';

export interface CoachPorts {
  workspace: Workspace;
  runner: KataRunner;
  /** Undefined in free practice. */
  kata?: Kata;
  /** How messages name what a learner can do. Without it, they name the terminal's commands. */
  labels?: ActionLabels;
}

/** The files, what was decided about them, and the state that this left. */
export interface Check extends Work {
  facts: Facts;
  situation: AdviceSituation;
  checked: CheckResult;
  state: State;
  /** Whether it put a new light in the history. */
  isNew?: boolean;
  /** Whether the advice includes that which needs runs on other steps. */
  hasIdleAdvice?: boolean;
  /** The lines of the source that no test reaches. They come with the idle advice. */
  unreached?: Place[];
}

export interface CheckOptions {
  signal?: AbortSignal;
  /** An earlier check, whose verdict serves again if the files are the same. */
  earlier?: Check;
  /** The light that the learner has named. */
  predicted?: Light;
  /** In a large project: all the tests, and not only those that the change touches. */
  runsAll?: boolean;
  onLight?(verdict: Verdict, project: Project): void;
  /** Comes before the record, so that the screen need not wait for the disk. */
  onDecided?(report: Report): void;
}

export async function checkWork(
  ports: CoachPorts,
  before: State,
  { signal, earlier, predicted, runsAll, onLight, onDecided }: CheckOptions = {},
): Promise<Check> {
  const { workspace, kata, labels = TERMINAL } = ports;
  const work = await workspace.read();
  const { project, tree } = work;

  const isSame = earlier && hashRun(earlier.project) === hashRun(project);
  const verdict = isSame
    ? earlier.facts.verdict
    : await runChosenTests(ports, before, project, { signal, runsAll });
  onLight?.(verdict, project);

  // No signal from here on. A light that was shown is always recorded, or a quick red would be lost.
  const mode = chooseMode(kata, before.progress);
  const context = openRunContext(ports, withOnly(project, verdict.part?.tests));
  const facts = await mode.examine(context, verdict, before.progress);

  const known = rememberFacts(mode, facts, withNeverRedSaid(before, project));
  const { situation, checked } = decide({ facts, work: project, progress: known, mode, labels });
  const progress = passAtRightRed(situation.progress, checked.instruction.action, verdict.light);
  const report = toReport(workspace.dir, kata, progress, checked);
  onDecided?.(report);

  const entry = entryFor({ progress, checked }, work, before, report.step, predicted);
  const recorded = entry
    ? await workspace.record(before, { ...entry, shown: toShown(report) }, tree)
    : before;
  const state = withLastCheck(recorded, { project, facts, checked }, labels);
  await workspace.store(state);
  rememberIfGreen(workspace, state, project);
  return { ...work, facts, situation, checked, state, isNew: entry?.event === 'check' };
}

/** Pure: the same situation always gets the same words. */
function decide(known: Situation): Pick<Check, 'situation' | 'checked'> {
  const instruction = nextAction(known);
  const situation = { ...known, instruction, progress: rememberInstruction(known, instruction) };
  const checked = {
    verdict: known.facts.verdict,
    instruction,
    ...(known.mode.checklist?.(situation, instruction) ?? { goals: [] }),
    counterexample: known.facts.counterexample,
    advice: advise(situation),
    notes: explain(situation),
  };
  return { situation, checked };
}

/** This advice is given once a step. A screen shows the first alone, until the learner edits. */
function withNeverRedSaid(state: State, project: Project): State {
  const { last, progress } = state;
  const isEdited = last !== undefined && last.hash !== hashProject(project);
  if (!isEdited || lastCheck(state)?.advice[0]?.code !== 'never-red') return state;
  return { ...state, progress: { ...progress, visit: { ...progress.visit, saidNeverRed: true } } };
}
