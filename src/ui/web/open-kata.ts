// A kata on the page: its attempts, and the one that is under way.
import { effect, signal } from '@preact/signals';
import { KataError } from '../../common/errors';
import type { Kata } from '../../kata/kata';
import type { Language } from '../../runner/browser/language';
import type { PageRunner } from '../../runner/browser/runner';
import type { Attempt } from '../../workspace/browser/attempt';
import type { AttemptStore } from '../../workspace/browser/attempt-store';
import { closeDialog } from './dialog';
import { applyAction, goToDefinition } from './editor/code-actions';
import { Editors } from './editor/editors';
import { noteProgress } from './kata-progress';
import { beginAttempt, type ModeName, modeOf, modesOf } from './mode';
import { Practice } from './practice';

export class OpenKata {
  private readonly current = signal<{ practice: Practice; editors: Editors }>();

  constructor(
    readonly kata: Kata,
    readonly attempts: AttemptStore,
    readonly workers: { language: Language; runner: PageRunner },
  ) {
    effect(() => {
      if (this.current.value) noteProgress(this.practice);
    });
  }

  get practice(): Practice {
    return this.current.value!.practice;
  }

  get editors(): Editors {
    return this.current.value!.editors;
  }

  get mode(): ModeName {
    return modeOf(this.kata, this.practice.workspace.state.progress);
  }

  /** Whatever goes wrong in `work` is said on the page. */
  async safely(work: () => unknown): Promise<void> {
    try {
      await work();
    } catch (error) {
      closeDialog();
      this.practice.complain(error);
    }
  }

  /** Takes up the attempt that was worked on last, or the last of that kind. */
  async carryOn(mode?: ModeName): Promise<void> {
    const { kata, attempts } = this;
    this.current.value?.practice.requireKeyboard();
    const [latest] = attempts.records
      .filter(({ state }) => !mode || modeOf(kata, state.progress) === mode)
      .sort((a, b) => b.time - a.time);
    if (latest) return this.take(latest.number);
    const attempt = beginAttempt(kata, mode ?? modesOf(kata)[0]!);
    await this.take(await attempts.add(attempt, { mayAdopt: attempts.records.length === 0 }));
  }

  async begin(mode: ModeName): Promise<void> {
    this.practice.requireKeyboard();
    await this.take(await this.attempts.add(beginAttempt(this.kata, mode)));
  }

  async bringIn(attempt: Attempt): Promise<void> {
    this.practice.requireKeyboard();
    const { name = this.kata.name } = attempt.state.progress.kata ?? {};
    if (name !== this.kata.name) {
      throw new KataError(
        `this ZIP is for the kata ${name}, and this page is for ${this.kata.name}.`,
        "Open it on that kata's page. Nothing was changed.",
      );
    }
    await this.take(await this.attempts.add(attempt));
  }

  async take(number: number): Promise<void> {
    const workspace = await this.attempts.take(number);
    const kata = workspace.state.progress.kata ? this.kata : undefined;
    this.current.value?.practice.close();
    this.current.value?.editors.close();
    const practice = new Practice(number, workspace, kata, this.workers.runner);
    const editors = new Editors(practice, this.workers.language, {
      fix: (title, cursor) => this.safely(() => applyAction(this, title, cursor)),
      goToDefinition: (cursor) => this.safely(() => goToDefinition(this, cursor)),
    });
    this.current.value = { practice, editors };
  }
}
