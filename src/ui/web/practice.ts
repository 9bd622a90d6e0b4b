// One attempt under way: the watch's own loop while this person drives, or else the driver's screen.
import { batch, signal } from '@preact/signals';
import { clock } from '../../browser/clock';
import type { CoachPorts } from '../../coach/check';
import { Coach } from '../../coach/coach';
import { jobFor } from '../../coach/watch/jobs';
import type { WatchTools } from '../../coach/watch/job';
import { WatchLoop } from '../../coach/watch/loop';
import type { Command, WatchEvent, WatchState } from '../../coach/watch/state';
import { KataError } from '../../common/errors';
import type { Kata } from '../../kata/kata';
import { KataRunner } from '../../kata/kata-runner';
import type { View } from '../../room/sharing/protocol';
import { mutantFinder } from '../../runner/browser/find-mutants';
import type { PageRunner } from '../../runner/browser/runner';
import { asOfLastRun, workAtLastRun } from '../../workspace/browser/earlier';
import type { PageWorkspace } from '../../workspace/browser/workspace';
import { type Constraint, CONSTRAINTS } from '../../workspace/constraints';
import type { State } from '../../workspace/progress';
import type { Turns } from '../../workspace/turns';
import { PAGE } from './action-labels';
import { closeDialog } from './dialog';
import { Inspector } from './inspector';
import { PracticeSignals } from './practice-signals';
import { focusTask } from './regions';
import { stateFromView } from './room/view';

/** Longer than anyone takes between two keys of one word. */
const PAUSE_MS = 1500;
/** These could give away a light that waits for its prediction. */
const HELD_BACK: Command[] = ['next', 'skip', 'hint', 'mutants'];

export class Practice extends PracticeSignals {
  /** Set while someone else in the seat has the keyboard. */
  readonly isFollowing = signal(false);
  readonly inspector: Inspector;
  private loop: WatchLoop;
  private readonly ports: CoachPorts;
  private readonly tools: WatchTools;
  private opening = new AbortController();
  /** The driver's screen, and the stored state that its report was made from. */
  private followed: WatchState & { from?: State } = {};
  private lastTypedAt = -Infinity;

  constructor(
    readonly number: number,
    readonly workspace: PageWorkspace,
    readonly kata: Kata | undefined,
    private readonly pageRunner: PageRunner,
  ) {
    super();
    const runner = new KataRunner(pageRunner, kata);
    this.ports = { workspace, kata, runner, labels: PAGE };
    this.inspector = new Inspector(pageRunner, runner.options);
    this.tools = {
      coach: new Coach(this.ports),
      clock,
      findMutants: mutantFinder(pageRunner, runner.options),
      runsOnlyWhenAsked: true,
      isTyping: () => this.isTyping(),
    };
    this.loop = this.newLoop();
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

  /** Stops all work of its own. It resolves once nothing more can be added to the history. */
  async stopDriving(): Promise<void> {
    if (this.isFollowing.value) return;
    const { loop } = this;
    const { report, project } = loop.state;
    this.followed = { report, project };
    this.loop = this.newLoop();
    this.isFollowing.value = true;
    this.chosen.value = undefined;
    this.opening.abort();
    closeDialog();
    this.refresh();
    await loop.close();
    await this.workspace.locked(async () => {});
  }

  /** Call it once the workspace holds the driver's work. */
  showDriver(view?: View): void {
    const { state } = this.workspace;
    const { from, report, project, notice } = this.followed;
    // A state has no check for a moment after each entry, and the light before stays.
    const isNew = state !== from && (state.last !== undefined || !report);
    const run = isNew
      ? { report: this.storedReport(state), project: workAtLastRun(this.workspace).project }
      : { report, project };
    // What they were told goes when they have had time to read it, with the driver's next light.
    if (from && report?.lights.join() !== run.report?.lights.join()) this.say();
    this.followed = { ...run, ...stateFromView(view, notice), from: state };
    this.refresh();
  }

  /** `turns` say that it is this person's turn now. */
  async startDriving(turns: Turns): Promise<void> {
    await this.tools.coach.chooseTurns(turns);
    const { report, project } = this.followed;
    this.loop = this.newLoop({ report, project });
    this.opening = new AbortController();
    this.isFollowing.value = false;
    this.refresh();
    void this.resume();
  }

  isTyping(): boolean {
    return performance.now() - this.lastTypedAt < PAUSE_MS;
  }

  requireKeyboard(): void {
    if (this.isFollowing.value)
      throw new KataError('someone else is driving.', 'Press "Take the keyboard" first.');
  }

  send(event: WatchEvent): void {
    try {
      if (jobFor(event, this.tools)) this.requireKeyboard();
    } catch (error) {
      return this.complain(error);
    }
    // The code of the last run may loop, and a new run need not wait for that.
    const isRun = event.type === 'asked' && event.command === 'run';
    const isAfterLoop = isRun && this.report.value.verdict.cause === 'timeout';
    if (isAfterLoop || event.type === 'chose') this.opening.abort();
    this.loop.send(event);
  }

  ask(command: Command): void {
    if (this.loop.state.isHeld && HELD_BACK.includes(command)) this.say('Name the light first.');
    else this.send({ type: 'asked', command });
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
    if (!this.isFollowing.value) this.chosen.value = constraints;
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
    const state = this.isFollowing.peek() ? this.followedState() : this.loop.state;
    batch(() => {
      this.state.value = state;
      this.awaitsAnswer.value = this.loop.commandsUnanswered > 0;
      this.tree.value = this.workspace.tree;
      this.stored.value = this.workspace.state;
      if (state.notice?.type === 'error') this.chosen.value = undefined;
      this.inspector.follow(state);
    });
  }

  /** A follower's own loop holds only what they have opened, or been told. */
  private followedState(): WatchState {
    const { page, notice } = this.loop.state;
    const isSilent = !notice || (notice.type === 'said' && notice.said.length === 0);
    return { ...this.followed, page, notice: isSilent ? this.followed.notice : notice };
  }

  private newLoop(shown: WatchState = {}): WatchLoop {
    return new WatchLoop(this.tools, () => this.refresh(), shown);
  }
}
