import { KataError } from '../errors';
import { findStage } from '../kata/find-step';
import { stepLabel } from '../kata/kata';
import type { Project } from '../project';
import type { Verdict } from '../verdict';
import { type Check, judgeAndRecord, type Setting, takeSnapshot } from './check';
import { type Course, courseOf } from './course';
import { Examiner } from './evidence/examiner';
import { survey } from './evidence/survey';
import { reusableCheck, withLastCheck } from './last-check';
import { advance, goTo, type Move, revert, undo } from './moves/moves';
import type { State } from './progress';
import { type Report, toReport, workInHand } from './report';
import { type Hint, hintFor } from './rules/hint';
import { checkReadiness } from './rules/step-done';

/** What came of a command that may move the learner. */
export interface Outcome {
  done: boolean;
  said: string[];
  /** For `next`: what the step still lacks. */
  missing: string[];
  check: Check;
}

interface CheckOptions {
  signal?: AbortSignal;
  onLight?(verdict: Verdict, project: Project): void;
  /** Comes before the commit, so that the screen need not wait for git. */
  onPhase?(report: Report): void;
}

/** What a learner can ask for. Each command holds the workspace's lock, and reads its state anew. */
export class Coach {
  constructor(readonly setting: Setting) {}

  check(options: CheckOptions = {}): Promise<Check> {
    return this.withState((state) => this.checkNow(state, options));
  }

  /** Adds the advice that needs runs on other steps. */
  async survey(check: Check, signal?: AbortSignal): Promise<Check> {
    const surveyed = await this.addSurvey(check, signal);
    await this.withState((state) => {
      if (state.head !== check.state.head) return;
      this.setting.workspace.store(withLastCheck(state, check, surveyed.checked));
    });
    return surveyed;
  }

  next({ skip = false } = {}): Promise<Outcome> {
    return this.withState(async (state) => {
      this.course(state);
      const check = await this.addSurvey(await this.checkNow(state));
      const course = this.course(check.state);
      const { missing, unchecked } = await checkReadiness(
        new Examiner(this.setting.runner, course, check.project),
        check.evidence,
        check.state.progress.visit,
      );
      if (missing.length > 0 && !skip) return { done: false, said: unchecked, missing, check };

      const move = advance(
        this.setting.workspace,
        check.state,
        course,
        missing.length > 0 ? 'skipped' : 'done',
      );
      // The files are as they were, so the check that opens the new step is no new run of the learner's.
      const opened = await this.checkNow({ ...move.state, last: check.state.last });
      const advice = check.checked.advice.map(({ code, message }) => ({
        code,
        message: `From ${stepLabel(course.step)}: ${message}`,
      }));
      const checked = { ...opened.checked, advice };
      return {
        done: true,
        said: [...move.said, ...unchecked],
        missing,
        check: { ...opened, checked, surveyed: true },
      };
    });
  }

  goTo(typed: string): Promise<Outcome> {
    return this.move((state) => {
      const course = this.course(state);
      return goTo(this.setting.workspace, state, course, findStage(course.kata, typed).step);
    });
  }

  revert(): Promise<Outcome> {
    return this.move((state) => revert(this.setting.workspace, state, this.courseIfAny(state)));
  }

  undo(): Promise<Outcome> {
    return this.move((state) => undo(this.setting.workspace, state, this.courseIfAny(state)));
  }

  /** The next hint for the work in hand. */
  hint(): Promise<Hint> {
    return this.withState(async (loaded) => {
      const course = this.course(loaded);
      const known = reusableCheck(loaded, takeSnapshot(this.setting.workspace.dir).project);
      const { state, checked } = known
        ? { state: loaded, checked: known }
        : await this.checkNow(loaded);
      const { progress } = state;
      const due = workInHand(progress, checked.verdict);
      const level = Math.min((progress.visit.hintsGiven[due] ?? 0) + 1, 3);
      // A hint shows no advice, so what is said only once is still to be said.
      const { saidNeverRed } = loaded.progress.visit;
      const visit = {
        ...progress.visit,
        saidNeverRed,
        hintsGiven: { ...progress.visit.hintsGiven, [due]: level },
      };
      this.setting.workspace.store({ ...state, progress: { ...progress, visit } });
      return hintFor(course, due, level);
    });
  }

  report({ state, checked }: Pick<Check, 'state' | 'checked'>): Report {
    return toReport(this.setting.workspace.dir, this.setting.kata, state.progress, checked);
  }

  course({ progress }: State): Course {
    if (this.setting.kata) return courseOf(this.setting.kata, progress);
    throw new KataError(
      'free practice has no steps, lessons or hints.',
      'Run `kata list` to pick a kata that has.',
    );
  }

  private withState<T>(work: (state: State) => Promise<T> | T): Promise<T> {
    const { workspace } = this.setting;
    return workspace.locked(() => work(workspace.load()));
  }

  private async checkNow(
    state: State,
    { signal, onLight, onPhase }: CheckOptions = {},
  ): Promise<Check> {
    const snapshot = takeSnapshot(this.setting.workspace.dir);
    const verdict = await this.setting.runner.show(snapshot.project, signal);
    onLight?.(verdict, snapshot.project);
    // A light that was shown is always judged and recorded, or a quick learner's red would be lost.
    return judgeAndRecord(this.setting, state, snapshot, verdict, (judged) =>
      onPhase?.(this.report(judged)),
    );
  }

  private async addSurvey(check: Check, signal?: AbortSignal): Promise<Check> {
    if (!this.setting.kata || check.surveyed) return { ...check, surveyed: true };
    const examiner = new Examiner(
      this.setting.runner,
      this.course(check.state),
      check.project,
      signal,
    );
    const more = await survey(examiner, check.evidence, check.state.progress);
    return {
      ...check,
      surveyed: true,
      checked: { ...check.checked, advice: [...check.checked.advice, ...more] },
    };
  }

  private move(make: (state: State) => Move): Promise<Outcome> {
    return this.withState(async (before) => {
      const { state, say } = make(before);
      const check = await this.checkNow(state ?? before);
      const said = say(check.tree, check.checked.verdict.light);
      return { done: state !== undefined, said, missing: [], check };
    });
  }

  private courseIfAny(state: State): Course | undefined {
    return this.setting.kata && this.course(state);
  }
}
