// The page as a whole: its kata, its attempts, and the one that is under way.
import { KataError } from '../../common/errors';
import type { Kata } from '../../kata/kata';
import type { TestRunner } from '../../runner/test-runner';
import type { Language } from '../../runner/browser/language';
import { Editors } from './editor/editors';
import { beginAttempt, type ModeName, modeOf, modesOf } from './mode';
import { Practice, type PageParts } from './practice';
import type { PageSeat } from './room/seat';
import type { Attempt } from '../../workspace/browser/attempt';
import { noteProgress } from './kata-progress';
import type { AttemptStore } from '../../workspace/browser/attempt-store';
import { drawScreen } from './view/screen';

export class App {
  practice!: Practice;
  private readonly parts: PageParts;

  constructor(
    readonly kata: Kata,
    readonly attempts: AttemptStore,
    readonly seat: PageSeat,
    { language, runner }: { language: Language; runner: TestRunner },
  ) {
    const draw = (): void => {
      drawScreen(this.practice);
      noteProgress(this.practice);
    };
    this.parts = { runner, draw, editors: new Editors(language, () => queueMicrotask(draw)) };
  }

  get mode(): ModeName {
    return modeOf(this.kata, this.practice.workspace.state.progress);
  }

  /** Takes up the attempt that was worked on last, or the last of that kind. */
  async carryOn(mode?: ModeName): Promise<void> {
    const { kata, attempts } = this;
    const [latest] = attempts.records
      .filter(({ state }) => !mode || modeOf(kata, state.progress) === mode)
      .sort((a, b) => b.time - a.time);
    if (latest) return this.take(latest.number);
    const attempt = beginAttempt(kata, mode ?? modesOf(kata)[0]!);
    await this.take(await attempts.add(attempt, { mayAdopt: attempts.records.length === 0 }));
  }

  async begin(mode: ModeName): Promise<void> {
    await this.take(await this.attempts.add(beginAttempt(this.kata, mode)));
  }

  async bringIn(attempt: Attempt): Promise<void> {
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
    this.practice?.close();
    this.practice = new Practice(number, workspace, kata, this.parts);
    this.parts.draw();
    void this.practice.resume();
    await this.seat.follow(this.practice, `${this.kata.name}:${number}`);
  }
}
