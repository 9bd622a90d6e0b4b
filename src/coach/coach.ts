import type { FileDiff } from '../common/diff';
import type { Comparison } from '../kata/changes';
import { findStage } from '../kata/find-step';
import type { Workspace } from '../workspace/workspace';
import { withOnly } from '../runner/part';
import { lastCheck } from './last-check';
import { hashProject, hashRun } from '../runner/project';
import { type Check, type CheckOptions, checkWork, type CoachPorts } from './check';
import { chooseConstraints, chooseTarget, chooseTurns } from './constraints/choose';
import type { Constraint } from '../workspace/constraints';
import { checkWithConstraints, type ConstraintOptions } from './constraints/check-with-constraints';
import { awaitsPrediction } from './constraints/predict';
import { setRollbackPoint, type ConstrainedCheck } from './constraints/tcr';
import {
  type Course,
  courseIfAny,
  noSteps,
  requireCourse,
  stepNumberOf,
} from '../workspace/course';
import { openRunContext } from './evidence/run-context';
import { giveHint } from './hint';
import type { Hint } from './instruction';
import { approve } from '../workspace/moves/approve';
import { goTo, type Move, revert } from '../workspace/moves/moves';
import { previewRestore, restore } from '../workspace/moves/restore';
import { undo, undoLastMove } from '../workspace/moves/undo';
import { listSavedStates, type SavedState } from '../workspace/moves/saved-states';
import { type Answer, next, type Outcome } from './next';
import type { State } from '../workspace/progress';
import { nextTurn, type Turns } from '../workspace/turns';
import { type Report, toReport } from './report';
import { keepIdleAdvice, withIdleAdvice } from './idle-advice';
import { isAboutSnapshot } from '../runner/verdict';

const DIFFERS_EACH_RUN =
  'It has failed again at once, so the value differs at each run. Find the part that changes, such as a time or a random number. Pin it or scrub it, and then approve again.';

/** What a learner can ask for. Each command holds the workspace's lock, and reads its state anew. */
export class Coach {
  constructor(private readonly ports: CoachPorts) {}

  check(options: CheckOptions = {}): Promise<Check> {
    return this.withState((state) => checkWork(this.ports, state, options));
  }

  checkWithConstraints(options: ConstraintOptions = {}): Promise<ConstrainedCheck | undefined> {
    return this.withState((state) => checkWithConstraints(this.ports, state, options));
  }

  awaitsPrediction(): Promise<boolean> {
    return this.withState((state) => awaitsPrediction(this.ports.workspace, state));
  }

  constrain(constraints: Constraint[]): Promise<State> {
    return this.withState((state) => chooseConstraints(this.ports, state, constraints));
  }

  chooseTurns(turns: Turns): Promise<State> {
    return this.withState((state) => chooseTurns(this.ports, state, turns));
  }

  /** With no target, the whole project counts again. */
  chooseTarget(target: string | undefined): Promise<State> {
    return this.withState((state) => chooseTarget(this.ports, state, target));
  }

  passKeyboard(): Promise<State> {
    return this.withState((state) =>
      chooseTurns(this.ports, state, nextTurn(state.progress.turns)),
    );
  }

  /** Adds the advice that needs many runs. It takes the lock only to keep what it found. */
  async addIdleAdvice(check: Check, signal?: AbortSignal): Promise<Check> {
    const { workspace } = this.ports;
    const advised = await withIdleAdvice(openRunContext(this.ports, check.project, signal), check);
    return workspace.locked(() => keepIdleAdvice(workspace, check, advised));
  }

  next({ skip = false } = {}): Promise<Outcome> {
    return this.withState(async (state) =>
      this.resetTcrRollbackPoint(await next(this.ports, state, skip)),
    );
  }

  /** Writes the snapshots that are new or have changed. */
  async approve(): Promise<Outcome> {
    const outcome = await this.move(async (workspace, state) => {
      const { project, tree } = await workspace.read();
      const written = await this.ports.runner.writeSnapshots(
        withOnly(project, lastCheck(state)?.verdict.part?.tests),
      );
      return approve(
        workspace,
        state,
        stepNumberOf(this.ports.kata, state.progress),
        tree,
        written,
      );
    });
    const failsAgain =
      outcome.approved?.length && outcome.check.facts.failing.some(isAboutSnapshot);
    return failsAgain ? { ...outcome, said: [...outcome.said, DIFFERS_EACH_RUN] } : outcome;
  }

  goTo(typed: string): Promise<Outcome> {
    return this.move((workspace, state) => {
      const course = requireCourse(this.ports, state.progress);
      return goTo(workspace, state, course, findStage(course.kata, typed).step);
    });
  }

  revert(constraint?: Constraint): Promise<Outcome> {
    return this.move((workspace, state) =>
      revert(workspace, state, this.courseIfAny(state), constraint),
    );
  }

  undo(): Promise<Outcome> {
    return this.move((workspace, state) => undo(workspace, state, this.ports.kata));
  }

  undoLastMove(): Promise<Outcome | Answer> {
    return this.moveAroundEdits((workspace, state) =>
      undoLastMove(workspace, state, this.ports.kata),
    );
  }

  savedStates(): Promise<SavedState[]> {
    const { workspace, kata } = this.ports;
    return this.withState(async () => listSavedStates(await workspace.entries(), kata));
  }

  /** Brings back a saved state, or with `path`, one file of it. */
  restore(number: number, path?: string): Promise<Outcome> {
    return this.move((workspace, state) =>
      restore(workspace, state, this.ports.kata, { number, path }),
    );
  }

  /** As `restore`, for a learner who is there to name the light. */
  restoreFile(number: number, path: string): Promise<Outcome | Answer> {
    return this.moveAroundEdits((workspace, state) =>
      restore(workspace, state, this.ports.kata, { number, path }),
    );
  }

  previewRestore(number: number, path?: string): Promise<FileDiff[]> {
    const { workspace, kata } = this.ports;
    return this.withState(() => previewRestore(workspace, kata, { number, path }));
  }

  /** The next hint for what is due. With `byLastCheck`, files edited since are not run. */
  hint({ byLastCheck = false } = {}): Promise<Hint> {
    return this.withState((state) => giveHint(this.ports, state, byLastCheck));
  }

  lesson({ situation }: Check): string {
    if (situation.mode.lesson) return situation.mode.lesson();
    throw noSteps(this.ports.kata, situation.labels);
  }

  compare({ situation, project, state }: Check): Comparison | undefined {
    if (situation.mode.comparison) return situation.mode.comparison(project, state.progress);
    throw noSteps(this.ports.kata, situation.labels);
  }

  report({ state, checked }: Check): Report {
    return toReport(this.ports.workspace.dir, this.ports.kata, state.progress, checked);
  }

  /** Whether a check is about the files and the state that are there now. */
  async isCurrent({ project, state }: Check): Promise<boolean> {
    const { workspace } = this.ports;
    const isSameState = state.head === (await workspace.head());
    return isSameState && hashRun(project) === hashRun((await workspace.read()).project);
  }

  async hasChangedSince({ project }: Check): Promise<boolean> {
    return hashProject(project) !== hashProject((await this.ports.workspace.read()).project);
  }

  /** Drops the remembered runs, for when something other than the files may have changed. */
  forget(): void {
    this.ports.runner.forget();
  }

  takeRepairs(): string[] {
    return this.ports.workspace.takeRepairs();
  }

  private withState<T>(work: (state: State) => Promise<T>): Promise<T> {
    const { workspace } = this.ports;
    return workspace.locked(async () => work(await workspace.load()));
  }

  private move(make: (workspace: Workspace, state: State) => Promise<Move>): Promise<Outcome> {
    return this.withState(async (before) =>
      this.checkAfter(await make(this.ports.workspace, before), before),
    );
  }

  /** A move that leaves edits in place. They are not run if it is refused, or await a prediction. */
  private moveAroundEdits(
    make: (workspace: Workspace, state: State) => Promise<Move>,
  ): Promise<Outcome | Answer> {
    const { workspace } = this.ports;
    return this.withState(async (before) => {
      const move = await make(workspace, before);
      const isSameStep = move.state?.progress.step === before.progress.step;
      const isHeld = isSameStep && (await awaitsPrediction(workspace, before));
      if (move.state && !isHeld) return this.checkAfter(move, before);
      return { said: move.say((await workspace.read()).tree) };
    });
  }

  private async checkAfter({ state, say, approved }: Move, before: State): Promise<Outcome> {
    const check = await checkWork(this.ports, state ?? before);
    const said = say(check.tree, check.facts.verdict.light);
    return this.resetTcrRollbackPoint({
      done: state !== undefined,
      said,
      missing: [],
      approved,
      check,
    });
  }

  /** After goto, undo or revert, tcr goes back no further than the files that these put in place. */
  private async resetTcrRollbackPoint(outcome: Outcome): Promise<Outcome> {
    if (!outcome.done) return outcome;
    const state = await setRollbackPoint(this.ports.workspace, outcome.check.state);
    return { ...outcome, check: { ...outcome.check, state } };
  }

  private courseIfAny({ progress }: State): Course | undefined {
    return courseIfAny(this.ports.kata, progress);
  }
}
