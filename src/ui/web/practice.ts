// One attempt under way: the watch's own loop, with its state as signals for the page to render.
import { batch, computed, signal } from '@preact/signals';
import { clock } from '../../browser/clock';
import type { CoachPorts } from '../../coach/check';
import { Coach } from '../../coach/coach';
import { lastCheck } from '../../coach/last-check';
import { type Report, toReport, UNCHECKED } from '../../coach/report';
import { WatchLoop } from '../../coach/watch/loop';
import type { Command, WatchEvent, WatchState } from '../../coach/watch/state';
import { type Files, isSameBytes, textAt } from '../../common/files';
import { toFiles, type Tree } from '../../common/tree';
import type { Kata } from '../../kata/kata';
import { KataRunner } from '../../kata/kata-runner';
import { mutantFinder } from '../../runner/browser/find-mutants';
import type { PageRunner } from '../../runner/browser/runner';
import { WorkerError } from '../../runner/browser/worker-error';
import { allFiles } from '../../runner/project';
import { asOfLastRun } from '../../workspace/browser/earlier';
import type { PageWorkspace } from '../../workspace/browser/workspace';
import { type Constraint, CONSTRAINTS, isUnder } from '../../workspace/constraints';
import type { Recorded, State } from '../../workspace/progress';
import { PAGE } from './action-labels';
import { closeDialog } from './dialog';
import type { ShownRun } from './editor/marks-of';
import { Inspector } from './inspector';
import { focusTask } from './regions';

/** Longer than anyone takes between two keys of one word. */
const PAUSE_MS = 1500;

export class Practice {
  readonly state = signal<WatchState>({});
  /** The workspace's files and its stored state. */
  readonly tree = signal<Tree>(new Map());
  private readonly stored = signal<State>();
  /** The report follows a moment later, which is too late for a second click. */
  private readonly chosen = signal<Constraint[]>();

  private readonly awaitsAnswer = signal(false);

  readonly report = computed((): Report => {
    const report = this.state.value.report ?? this.storedReport();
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

  readonly inspector: Inspector;
  private readonly loop: WatchLoop;
  private readonly ports: CoachPorts;
  private readonly opening = new AbortController();
  private lastTypedAt = -Infinity;

  /** Free practice has no kata. */
  constructor(
    readonly number: number,
    readonly workspace: PageWorkspace,
    readonly kata: Kata | undefined,
    private readonly pageRunner: PageRunner,
  ) {
    const runner = new KataRunner(pageRunner, kata);
    this.ports = { workspace, kata, runner, labels: PAGE };
    this.inspector = new Inspector(pageRunner, runner.options);
    const tools = {
      coach: new Coach(this.ports),
      clock,
      findMutants: mutantFinder(pageRunner, runner.options),
      runsOnlyWhenAsked: true,
      isTyping: () => performance.now() - this.lastTypedAt < PAUSE_MS,
    };
    this.loop = new WatchLoop(tools, () => this.refresh());
    workspace.onMoved = ({ constraint }) => {
      // Nobody asked for this move, so the next keys would be meant for the code that has gone.
      if (constraint === 'baby-steps') {
        closeDialog();
        focusTask();
      }
      this.refresh();
      this.loop.noteMoved();
    };
    this.refresh();
  }

  /** Brings back the last light. Whatever the learner asks for meanwhile comes first. */
  async resume(): Promise<void> {
    const { signal } = this.opening;
    const coach = new Coach({ ...this.ports, workspace: asOfLastRun(this.workspace) });
    try {
      // A link may be about to ask for another step, which makes this light needless.
      await clock.sleep(0, signal);
      const check = await coach.check({ signal });
      const { busy } = this.loop.state;
      this.loop.send({ type: 'checked', check, report: coach.report(check) });
      if (busy) this.loop.send({ type: 'working', busy });
    } catch (error) {
      if (error !== signal.reason) this.complain(error);
    }
  }

  send(event: WatchEvent): void {
    // The code of the last run may loop, and a new run need not wait for that.
    const isRun = event.type === 'asked' && event.command === 'run';
    const isAfterLoop = isRun && this.report.value.verdict.cause === 'timeout';
    if (isAfterLoop || event.type === 'chose') this.opening.abort();
    this.loop.send(event);
  }

  ask(command: Command): void {
    this.send({ type: 'asked', command });
  }

  /** Writes files as an editor does. A path with no bytes is removed. */
  edit(changes: ReadonlyMap<string, Uint8Array | undefined>): void {
    this.lastTypedAt = performance.now();
    this.workspace.edit(changes);
    this.pageRunner.prepare(this.workspace.files);
    this.refresh();
  }

  /** Takes a constraint up, or drops it. */
  toggle(name: Constraint): void {
    const before = this.report.value.constraints;
    const constraints = CONSTRAINTS.filter((it) => before.includes(it) !== (it === name));
    this.chosen.value = constraints;
    this.send({ type: 'constrained', constraints });
  }

  say(...said: string[]): void {
    this.loop.send({ type: 'told', notice: { type: 'said', said } });
  }

  complain(error: unknown): void {
    this.loop.send({ type: 'told', notice: { type: 'error', error } });
  }

  close(): void {
    this.opening.abort();
    void this.loop.close();
  }

  /** Brings the signals up to date with the loop and the workspace. */
  refresh(): void {
    const { state } = this.loop;
    batch(() => {
      this.state.value = state;
      this.awaitsAnswer.value = this.loop.commandsUnanswered > 0;
      this.tree.value = this.workspace.tree;
      this.stored.value = this.workspace.state;
      if (state.notice?.type === 'error') this.chosen.value = undefined;
      this.inspector.follow(state);
    });
  }

  /** Until the first check has ended, the stored state stands in for it. */
  private storedReport(): Report {
    const stored = this.stored.value!;
    const checked = { ...UNCHECKED, ...lastCheck(stored) };
    return toReport(this.workspace.dir, this.kata, stored.progress, checked);
  }
}

function isSameText(a: Files, b: Files): boolean {
  const isSame = (path: string): boolean =>
    b.has(path) && (isSameBytes(a.get(path)!, b.get(path)!) || textAt(a, path) === textAt(b, path));
  return a.size === b.size && [...a.keys()].every(isSame);
}
