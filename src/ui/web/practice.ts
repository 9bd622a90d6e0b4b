// One attempt under way: the watch's own loop, with the page for its screen.
import type { CoachPorts } from '../../coach/check';
import { Coach } from '../../coach/coach';
import { type Constraint, CONSTRAINTS } from '../../workspace/constraints';
import { lastCheck } from '../../coach/last-check';
import type { NewEntry, Recorded } from '../../workspace/progress';
import { type Report, toReport, UNCHECKED } from '../../coach/report';
import type { Kata } from '../../kata/kata';
import { KataRunner } from '../../kata/kata-runner';
import type { TestRunner } from '../../runner/test-runner';
import { WatchLoop } from '../../coach/watch/loop';
import type { WatchEvent } from '../../coach/watch/state';
import { clock } from '../../browser/clock';
import { byId } from '../../browser/dom';
import { mutantFinder } from '../../runner/browser/find-mutants';
import type { Editors } from './editor/editors';
import { suggestFiles } from './editor/suggested-files';
import { asOfLastRun } from '../../workspace/browser/earlier';
import type { PageWorkspace } from '../../workspace/browser/workspace';
import { PAGE } from './action-labels';

/** What all attempts on a page share. */
export interface PageParts {
  runner: TestRunner;
  editors: Editors;
  draw(): void;
}

export class Practice {
  readonly loop: WatchLoop;
  readonly editors: Editors;
  readonly draw: () => void;
  private readonly ports: CoachPorts;
  private readonly opening = new AbortController();
  /** The report follows a moment later, which is too late for a second click. */
  private chosen?: Constraint[];

  /** Free practice has no kata. */
  constructor(
    readonly number: number,
    readonly workspace: PageWorkspace,
    readonly kata: Kata | undefined,
    parts: PageParts,
  ) {
    const runner = new KataRunner(parts.runner, kata);
    this.ports = { workspace, kata, runner, labels: PAGE };
    const coach = new Coach(this.ports);
    const findMutants = mutantFinder(parts.runner, runner.options);
    const isTyping = (): boolean => parts.editors.isTyping;
    const tools = { coach, clock, findMutants, runsOnlyWhenAsked: true, isTyping };
    this.loop = new WatchLoop(tools, ({ notice }) => {
      if (notice?.type === 'error') this.chosen = undefined;
      parts.draw();
    });
    this.editors = parts.editors;
    this.draw = parts.draw;
    workspace.onMoved = (move) => this.showMove(move);
    parts.editors.take(workspace, suggestFiles(kata, workspace.state.progress));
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
    const isAfterLoop = isRun && this.report.verdict.cause === 'timeout';
    if (isAfterLoop || event.type === 'chose') this.opening.abort();
    this.loop.send(event);
  }

  /** Takes a constraint up, or drops it. */
  toggle(name: string): void {
    const before = this.report.constraints;
    this.chosen = CONSTRAINTS.filter((it) => before.includes(it) !== (it === name));
    this.send({ type: 'constrained', constraints: this.chosen });
  }

  close(): void {
    this.opening.abort();
    void this.loop.close();
  }

  say(...said: string[]): void {
    this.loop.send({ type: 'told', notice: { type: 'said', said } });
  }

  complain(error: unknown): void {
    this.loop.send({ type: 'told', notice: { type: 'error', error } });
  }

  get report(): Report {
    const report = this.loop.state.report ?? this.storedReport();
    return this.chosen ? { ...report, constraints: this.chosen } : report;
  }

  /** The entries that hold a light, oldest first. */
  get runs(): Recorded[] {
    const { history, state } = this.workspace;
    return history.entries(state.head).filter(({ event, run }) => event === 'check' && run);
  }

  /** Until the first check has ended, the stored state stands in for it. */
  private storedReport(): Report {
    const { state, dir } = this.workspace;
    return toReport(dir, this.kata, state.progress, { ...UNCHECKED, ...lastCheck(state) });
  }

  private showMove({ constraint }: NewEntry): void {
    // Nobody asked for this move, so the next keys would be meant for the code that has gone.
    if (constraint === 'baby-steps') byId('coach-scroll').focus();
    this.loop.noteMoved();
  }
}
