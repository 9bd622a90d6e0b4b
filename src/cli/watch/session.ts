import { setTimeout as sleep } from 'node:timers/promises';
import type { Check } from '../../core/coach/check';
import type { Coach, Outcome } from '../../core/coach/coach';
import { readLesson } from '../../core/kata/contents';
import { hashRun } from '../../core/project';
import { Latest } from '../../core/watch/latest';
import { readProject } from '../../node/read-project';
import { Runner } from '../../node/runner/runner';
import { describeError } from '../print/error';
import { renderMarkdown } from '../print/markdown';
import { describeMutation } from '../print/mutation';
import { describeAdvice, describeHint, describeOutcome, labelled } from '../print/report';
import { describeVerdict } from '../print/verdict';
import { textWidth, wrap, wrapKeepingSpaces } from '../print/wrap';
import type { Display, View } from './view';

/** How long after a check the learner counts as idle. */
const IDLE_MS = 600;

/** What the watch does for each save and key, one thing at a time. */
export class Session {
  view: View = { notice: [] };
  private last?: Check;
  private readonly latest = new Latest((error) =>
    this.show({ busy: undefined, notice: labelled('Error', describeError(error), width()) }),
  );

  constructor(
    private readonly coach: Coach,
    private readonly display: Display,
  ) {}

  show(changes: Partial<View>): void {
    this.view = { ...this.view, ...changes };
    this.display.draw(this.view);
    if (!this.display.holdsPages) this.view.page = undefined;
  }

  /** Checks the work, unless the screen is about these very files and this very state. */
  refresh(): void {
    this.act(async (signal) => {
      signal.throwIfAborted();
      if (!this.isCurrent()) await this.check(signal);
    });
  }

  /** Whether another command has changed the workspace's state behind the screen. */
  isBehind(): boolean {
    const head = this.coach.setting.workspace.storedHead();
    return !this.view.busy && this.last !== undefined && head !== this.last.state.head;
  }

  runAgain(): void {
    this.coach.setting.runner.forget();
    this.act((signal) => this.check(signal));
  }

  move(busy: string, command: (coach: Coach) => Promise<Outcome>): void {
    this.act(async () => {
      this.show({ busy, notice: [] });
      const outcome = await command(this.coach);
      this.accept(outcome.check, describeOutcome(outcome, width()));
    });
  }

  hint(): void {
    this.act(async () => {
      const hint = await this.coach.hint();
      const lines = describeHint(hint, width());
      this.show(hint.diff ? { notice: [], page: { lines, top: 0 } } : { notice: lines });
    });
  }

  lesson(): void {
    this.act(() => {
      if (!this.last) return;
      const lines = renderMarkdown(readLesson(this.coach.course(this.last.state).step), width());
      this.show({ page: { lines, top: 0 } });
    });
  }

  details(): void {
    const { report, project, notice } = this.view;
    if (!report || !project) return;
    const verdict = describeVerdict(report.verdict, project).join('\n');
    const lines = [
      ...notice,
      ...describeAdvice(report, width()),
      '',
      ...wrapKeepingSpaces(verdict, width()),
    ];
    this.show({ page: { lines, top: 0 } });
  }

  mutants(): void {
    this.act(async (signal) => {
      if (!this.isCurrent()) await this.check(signal);
      const { project, checked } = this.last!;
      if (checked.verdict.light !== 'green')
        return this.show({
          notice: wrap('Mutants tell nothing until your tests are green.', width()),
        });
      const { runner, options } = this.coach.setting.runner as unknown as {
        runner: Runner;
        options: object;
      };
      const onProgress = (done: number, total: number): void =>
        this.show({ busy: `trying mutant ${done + 1} of ${total}` });
      this.show({ busy: 'listing mutants', notice: [] });
      const { mutate } = await import('../../node/measure/mutate.js');
      const mutation = await mutate(runner, project, checked.verdict, {
        ...options,
        signal,
        onProgress,
      });
      this.show({ page: { lines: describeMutation(mutation, project.source), top: 0 } });
    });
  }

  /** Does one thing, catches up with any save that it superseded, and surveys once all is quiet. */
  private act(action: (signal: AbortSignal) => Promise<void> | void): void {
    this.latest.run(async (signal) => {
      await action(signal);
      signal.throwIfAborted();
      if (!this.isCurrent()) await this.check(signal);
      this.show({ busy: undefined });
      await sleep(IDLE_MS, undefined, { signal }).catch(() => signal.throwIfAborted());
      if (!this.last || this.last.surveyed) return;
      this.accept(await this.coach.survey(this.last, signal), this.view.notice);
    });
  }

  private async check(signal: AbortSignal): Promise<void> {
    this.show({ busy: 'running', notice: [] });
    const check = await this.coach.check({
      signal,
      onPhase: (report) => this.show({ report }),
      onLight: (verdict, project) => {
        const { report } = this.view;
        if (report)
          this.show({
            report: { ...report, verdict, advice: [], notes: [] },
            project,
            busy: 'judging',
          });
      },
    });
    this.accept(
      check,
      this.coach.setting.workspace.repairs.splice(0).flatMap((line) => wrap(line, width())),
    );
  }

  private accept(check: Check, notice: string[]): void {
    this.last = check;
    this.show({
      report: this.coach.report(check),
      project: check.project,
      busy: undefined,
      notice,
    });
  }

  private isCurrent(): boolean {
    const { workspace } = this.coach.setting;
    return (
      this.last !== undefined &&
      hashRun(this.last.project) === hashRun(readProject(workspace.dir)) &&
      this.last.state.head === workspace.storedHead()
    );
  }
}

function width(): number {
  return textWidth() - 1;
}
