import { KataError } from '../errors';
import { readLesson } from '../kata/contents';
import { findStage } from '../kata/find-step';
import type { Workspace } from '../ports';
import { hashRun } from '../project';
import { type Check, type CheckOptions, checkWork, type Setting } from './check';
import { type Course, courseOf } from './course';
import { type Exam, openExam } from './evidence/exam';
import { gatherExamples } from './evidence/gather';
import { gatherSurvey } from './evidence/survey';
import { reusableCheck, withLastCheck } from './last-check';
import { advance, goTo, type Move, revert, undo } from './moves/moves';
import type { State } from './progress';
import { type Report, toReport } from './report';
import { fromStep } from './rules/advice';
import { type Decision, toTell } from './rules/decide';
import { type Hint, nextHint } from './rules/hint';
import { judgeStep } from './rules/step-done';
import { adviseOnSurvey } from './rules/survey-advice';

/** What came of a command that may move the learner. */
export interface Outcome {
  done: boolean;
  said: string[];
  /** For `next`: what the step still lacks. */
  missing: string[];
  check: Check;
}

/** What a learner can ask for. Each command holds the workspace's lock, and reads its state anew. */
export class Coach {
  constructor(private readonly setting: Setting) {}

  check(options: CheckOptions = {}): Promise<Check> {
    return this.withState((state) => checkWork(this.setting, state, options));
  }

  /** Adds the advice that needs runs on other steps. */
  async survey(check: Check, signal?: AbortSignal): Promise<Check> {
    if (!this.setting.kata || check.isSurveyed) return { ...check, isSurveyed: true };
    const surveyed = await withSurvey(this.examOf(check, signal), check);
    await this.withState(async (state) => {
      if (state.head === check.state.head)
        await this.setting.workspace.store(withLastCheck(state, surveyed));
    });
    return surveyed;
  }

  next({ skip = false } = {}): Promise<Outcome> {
    return this.withState(async (state) => {
      const { workspace } = this.setting;
      this.course(state);
      const first = await checkWork(this.setting, state);
      const exam = this.examOf(first);
      const check = await withSurvey(exam, first);
      const { missing, unchecked } = judgeStep(
        exam.step,
        check.facts,
        check.state.progress.visit,
        await gatherExamples(exam, check.facts.verdict),
      );
      if (missing.length > 0 && !skip) return { done: false, said: unchecked, missing, check };

      const move = await advance(workspace, check.state, exam, missing.length > 0);
      // With the last check kept, the one that opens the step is no new light of the learner's.
      const moved = { ...move.state, last: check.state.last };
      const opened = await checkWork(this.setting, moved, { earlier: check });
      const checked = { ...opened.checked, advice: fromStep(exam.step, toTell(check).advice) };
      const said = [...move.said, ...unchecked];
      return {
        done: true,
        said,
        missing,
        check: { ...opened, checked, once: [], isSurveyed: true },
      };
    });
  }

  goTo(typed: string): Promise<Outcome> {
    return this.move((workspace, state) => {
      const course = this.course(state);
      return goTo(workspace, state, course, findStage(course.kata, typed).step);
    });
  }

  revert(): Promise<Outcome> {
    return this.move((workspace, state) => revert(workspace, state, this.courseIfAny(state)));
  }

  undo(): Promise<Outcome> {
    return this.move((workspace, state) => undo(workspace, state, this.courseIfAny(state)));
  }

  /** The next hint for what is due. */
  hint(): Promise<Hint> {
    return this.withState(async (loaded) => {
      const { workspace } = this.setting;
      const course = this.course(loaded);
      const known = reusableCheck(loaded, (await workspace.read()).project);
      const { state, checked } = known
        ? { state: loaded, checked: known }
        : await checkWork(this.setting, loaded, { isSilent: true });
      const { hint, visit } = nextHint(course, state.progress.visit, checked.verdict);
      await workspace.store({ ...state, progress: { ...state.progress, visit } });
      return hint;
    });
  }

  lesson({ state }: Check): string {
    return readLesson(this.course(state).step);
  }

  report(check: Check | Decision): Report {
    const progress = 'state' in check ? check.state.progress : check.progress;
    return toReport(this.setting.workspace.dir, this.setting.kata, progress, toTell(check));
  }

  /** Whether a check is about the files and the state that are there now. */
  async isCurrent({ project, state }: Check): Promise<boolean> {
    const { workspace } = this.setting;
    const isSameState = state.head === (await workspace.head());
    return isSameState && hashRun(project) === hashRun((await workspace.read()).project);
  }

  /** Drops the remembered runs, for when something other than the files may have changed. */
  forget(): void {
    this.setting.runner.forget();
  }

  takeRepairs(): string[] {
    return this.setting.workspace.takeRepairs();
  }

  private withState<T>(work: (state: State) => Promise<T>): Promise<T> {
    const { workspace } = this.setting;
    return workspace.locked(async () => work(await workspace.load()));
  }

  private move(make: (workspace: Workspace, state: State) => Promise<Move>): Promise<Outcome> {
    return this.withState(async (before) => {
      const { state, say } = await make(this.setting.workspace, before);
      const check = await checkWork(this.setting, state ?? before);
      const said = say(check.tree, check.facts.verdict.light);
      return { done: state !== undefined, said, missing: [], check };
    });
  }

  private examOf({ state, project }: Check, signal?: AbortSignal): Exam {
    return openExam(this.setting.runner, this.course(state), project, signal);
  }

  private course(state: State): Course {
    const course = this.courseIfAny(state);
    if (course) return course;
    throw new KataError(
      'free practice has no steps, lessons or hints.',
      'Run `kata list` to pick a kata that has.',
    );
  }

  private courseIfAny({ progress }: State): Course | undefined {
    return this.setting.kata && courseOf(this.setting.kata, progress);
  }
}

async function withSurvey(exam: Exam, check: Check): Promise<Check> {
  const { facts, checked, state } = check;
  const isAnswered = facts.verdict.light !== 'amber';
  const more = isAnswered ? adviseOnSurvey(await gatherSurvey(exam, state.progress), facts) : [];
  return {
    ...check,
    isSurveyed: true,
    checked: { ...checked, advice: [...checked.advice, ...more] },
  };
}
