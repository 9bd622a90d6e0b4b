// What the page shows of one attempt. Components only render these.
import { computed, signal } from '@preact/signals';
import { lastCheck } from '../../coach/last-check';
import { type Report, toReport, UNCHECKED } from '../../coach/report';
import type { WatchState } from '../../coach/watch/state';
import { type Files, isSameBytes, textAt } from '../../common/files';
import { toFiles, type Tree } from '../../common/tree';
import type { Kata } from '../../kata/kata';
import { StoppedError, WorkerError } from '../../runner/browser/worker-error';
import { allFiles } from '../../runner/project';
import type { PageWorkspace } from '../../workspace/browser/workspace';
import { type Constraint, isUnder } from '../../workspace/constraints';
import type { Recorded, State } from '../../workspace/progress';
import type { ShownRun } from './editor/marks-of';
import type { Inspector } from './inspector';

export abstract class PracticeSignals {
  abstract readonly workspace: PageWorkspace;
  /** Free practice has none. */
  abstract readonly kata: Kata | undefined;
  abstract readonly inspector: Inspector;

  readonly state = signal<WatchState>({});
  /** The workspace's files and its stored state. */
  readonly tree = signal<Tree>(new Map());
  protected readonly stored = signal<State>();
  /** The report follows a moment later, which is too late for a second click. */
  protected readonly chosen = signal<Constraint[]>();

  protected readonly awaitsAnswer = signal(false);

  readonly report = computed((): Report => {
    const report = this.state.value.report ?? this.storedReport(this.stored.value!);
    return this.chosen.value ? { ...report, constraints: this.chosen.value } : report;
  });

  /** The whole history, and the entries of it that hold a light. The oldest are first. */
  readonly entries = computed(() => this.workspace.history.entries(this.stored.value!.head));
  readonly runs = computed(() =>
    this.entries.value.filter(({ event, run }) => event === 'check' && run),
  );

  /** Whether the files differ from those of the run that is shown. */
  readonly isEdited = computed(() => {
    const { project } = this.state.value;
    return project !== undefined && !isSameText(allFiles(project), toFiles(this.tree.value));
  });

  /** Under `predict`, nothing may give away the light of files that have not run. */
  readonly isLightSecret = computed(() => {
    const { isHeld, project } = this.state.value;
    const hasNotRun = !project || this.isEdited.value;
    return isHeld === true || (hasNotRun && isUnder('predict', this.report.value));
  });

  readonly isRunning = computed(() => {
    const { isHeld, isRunAsked, busy } = this.state.value;
    return !isHeld && (isRunAsked === true || busy === 'running');
  });

  /** A light that has shown is judged to the end, so that a constraint cannot be dodged. */
  readonly canStop = computed(() => {
    const { busy } = this.state.value;
    return busy ? !['judging', 'listing mutants'].includes(busy) : this.isRunning.value;
  });

  /** Why the last run has no light. */
  readonly runError = computed(() => {
    const { notice, project } = this.state.value;
    if (notice?.type !== 'error') return undefined;
    return !project || notice.error instanceof WorkerError ? notice.error : undefined;
  });

  readonly isBusy = computed(() => {
    const { isMoving, busy, project } = this.state.value;
    const isStarting = !project && !this.runError.value;
    return (
      this.isRunning.value ||
      this.awaitsAnswer.value ||
      isStarting ||
      isMoving === true ||
      busy !== undefined
    );
  });

  /** Files that nobody has typed or run are amber for want of a test, and that is no mistake. */
  readonly isFirstMinute = computed(() => {
    const filesOf = ({ id }: Recorded): string => this.workspace.history.entry(id).treeId;
    const isUntouched = (run: Recorded): boolean =>
      filesOf(run) === filesOf(this.entries.value[0]!);
    return this.report.value.verdict.cause === 'no-tests' && this.runs.value.every(isUntouched);
  });

  readonly hasRun = computed(() => this.runs.value.length > 0 && !this.isFirstMinute.value);

  /** A light, or the word that stands in its place. */
  readonly lightWord = computed((): string => {
    const { isHeld, project } = this.state.value;
    if (isHeld) return 'predict';
    if (this.isRunning.value) return 'running';
    const error = this.runError.value;
    if (error) return error instanceof StoppedError ? 'stopped' : 'not run';
    if (!project) return 'starting';
    return this.isFirstMinute.value ? 'ready' : this.report.value.verdict.light;
  });

  /** What the editors mark. It changes only with the run, and not with every event. */
  readonly shownRun = computed((): ShownRun | undefined => {
    const verdict = this.verdict.value;
    const [failureIndex, unreached] = [this.failureIndex.value, this.unreached.value];
    return verdict && { verdict, failureIndex, unreached, ...this.inspector.inspection.value };
  });

  private readonly verdict = computed(() => {
    const { project, isHeld, report } = this.state.value;
    return project && !isHeld ? report?.verdict : undefined;
  });
  private readonly failureIndex = computed(() => this.report.value.failureIndex);
  private readonly unreached = computed(() => {
    const { check, project } = this.state.value;
    return check?.project === project ? check?.unreached : undefined;
  });

  /** Until the first check has ended, the stored state stands in for it. */
  protected storedReport(stored: State): Report {
    const checked = { ...UNCHECKED, ...lastCheck(stored) };
    return toReport(this.workspace.dir, this.kata, stored.progress, checked);
  }
}

function isSameText(a: Files, b: Files): boolean {
  const isSame = (path: string): boolean =>
    b.has(path) && (isSameBytes(a.get(path)!, b.get(path)!) || textAt(a, path) === textAt(b, path));
  return a.size === b.size && [...a.keys()].every(isSame);
}
