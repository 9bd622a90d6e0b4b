// The page as a whole: its kata, its attempts, and the one that is under way.
import { KataError } from '../../common/errors';
import type { Kata } from '../../kata/kata';
import type { TestRunner } from '../../runner/test-runner';
import type { Language } from '../../runner/browser/language';
import { Desk } from './editor/desk';
import { beginAttempt, type Mode, modeOf, modesOf } from './mode';
import { Practice, type Stage } from './practice';
import type { Seat } from './room/seat';
import type { Attempt } from '../../workspace/browser/attempt';
import { noteProgress } from './kata-progress';
import type { Shelf } from '../../workspace/browser/shelf';
import { drawScreen } from './view/screen';

export class App {
  practice!: Practice;
  private readonly stage: Stage;

  constructor(
    readonly kata: Kata,
    readonly shelf: Shelf,
    readonly seat: Seat,
    { language, runner }: { language: Language; runner: TestRunner },
  ) {
    const draw = (): void => {
      drawScreen(this.practice);
      noteProgress(this.practice);
    };
    this.stage = { runner, draw, desk: new Desk(language, () => queueMicrotask(draw)) };
  }

  get mode(): Mode {
    return modeOf(this.kata, this.practice.workspace.state.progress);
  }

  /** Takes up the attempt that was worked on last, or the last of that kind. */
  async carryOn(mode?: Mode): Promise<void> {
    const { kata, shelf } = this;
    const [latest] = shelf.records
      .filter(({ state }) => !mode || modeOf(kata, state.progress) === mode)
      .sort((a, b) => b.time - a.time);
    if (latest) return this.take(latest.number);
    const attempt = beginAttempt(kata, mode ?? modesOf(kata)[0]!);
    await this.take(await shelf.add(attempt, { mayAdopt: shelf.records.length === 0 }));
  }

  async begin(mode: Mode): Promise<void> {
    await this.take(await this.shelf.add(beginAttempt(this.kata, mode)));
  }

  async bringIn(attempt: Attempt): Promise<void> {
    const { name = this.kata.name } = attempt.state.progress.kata ?? {};
    if (name !== this.kata.name) {
      throw new KataError(
        `this ZIP is for the kata ${name}, and this page is for ${this.kata.name}.`,
        "Open it on that kata's page. Nothing was changed.",
      );
    }
    await this.take(await this.shelf.add(attempt));
  }

  async take(number: number): Promise<void> {
    const workspace = await this.shelf.take(number);
    const kata = workspace.state.progress.kata ? this.kata : undefined;
    this.practice?.close();
    this.practice = new Practice(number, workspace, kata, this.stage);
    this.stage.draw();
    void this.practice.resume();
    await this.seat.follow(this.practice, `${this.kata.name}:${number}`);
  }
}
