// Cuts a line of commits into steps: one for each cycle, with the refactorings that follow it.
import { type Files, filterFiles, hashFiles, mergeFiles } from '../common/files';
import { allFiles, testFiles } from '../runner/project';
import { runSize } from '../runner/verdict';
import type { KataRunner } from '../kata/kata-runner';
import { changeOf, parksTest } from './change';
import { phasesOf } from './cycle';
import type { DraftPhase, DraftStep, LeaveOut, Origin, CommitWithVerdict } from './draft';
import { endOf, originOf } from './draft';
import { beginsStep, handsOver } from './names';
import { asRed } from './reds';

export class Cutter {
  readonly steps: DraftStep[] = [];
  private between: CommitWithVerdict[] = [];
  private given: Files = new Map();
  private last?: CommitWithVerdict;

  /** A commit is made on purpose. Of several saves in a row, only the last counts. */
  constructor(
    private readonly runner: KataRunner,
    private readonly leaveOut: LeaveOut,
    private readonly areSaves: boolean,
  ) {}

  async add(commit: CommitWithVerdict): Promise<void> {
    const isGreen = commit.verdict.light === 'green';
    if (commit.origin) await this.addTagged(commit, commit.origin);
    else if (this.isHandedOver(commit)) this.handOver(commit);
    else if (!isGreen || parksTest(commit, this.between, this.green())) this.between.push(commit);
    else if (this.phases().at(-1)?.kind === 'red') this.place([{ ...commit, kind: 'green' }]);
    else await this.addGreen(commit);
    this.last = commit;
  }

  finish(): DraftStep[] {
    this.dropBetween('no green came after it');
    return this.steps;
  }

  /** Code that a step of a kata brought, that its commit calls given, or that is there before the work begins. */
  private isHandedOver({ move, project, subject }: CommitWithVerdict): boolean {
    if (!this.areSaves && handsOver(subject)) return true;
    const isBeforeTests = !this.areSaves && testFiles(project.tests).length === 0;
    return move === 'given' || (this.steps.length === 0 && (move === 'goto' || isBeforeTests));
  }

  private handOver(commit: CommitWithVerdict): void {
    const known = this.last && this.steps.length > 0 ? allFiles(this.last.project) : new Map();
    const added = filterFiles(allFiles(commit.project), (path) => !known.has(path));
    this.given = this.steps.length > 0 ? mergeFiles(this.given, added) : added;
    this.leaveOut(commit, added.size > 0 ? 'its files are in given/' : 'it holds no new code');
  }

  private async addTagged(commit: CommitWithVerdict, { kind, number }: Origin): Promise<void> {
    const passing = commit.verdict.light === 'green' ? { ...commit, kind } : 'it no longer passes';
    const phase = kind === 'red' ? await asRed(commit, this.runner) : passing;
    if (typeof phase === 'string') return this.leaveOut(commit, phase);
    this.place([phase], !this.steps.some((step) => originOf(step)?.number === number));
  }

  private async addGreen(green: CommitWithVerdict): Promise<void> {
    const change = await changeOf(this.green(), green, this.runner);
    if (change === 'empty-test') return this.leaveOut(green, 'its new test asserts nothing yet');
    if (change === 'cycle') return this.addCycle(green);
    const kind = change === 'passing-test' ? 'green' : 'refactor';
    if (change !== 'refactoring' || beginsStep(green.subject))
      return this.place([{ ...green, kind }], true);

    const end = endOf(this.steps.at(-1)!);
    const sourceOf = ({ project }: CommitWithVerdict): string => hashFiles(project.source.files);
    const isSameWork =
      end.kind === 'refactor' || (this.loneTest() && sourceOf(end) === sourceOf(green));
    if (!this.areSaves || !isSameWork) return this.place([{ ...green, kind }]);
    this.leaveOut(this.steps.at(-1)!.phases.pop()!, 'a later save holds the same phase');
    this.place([{ ...green, kind: end.kind }]);
  }

  private async addCycle(green: CommitWithVerdict): Promise<void> {
    // A test often begins as a copy of another, which passes until it is changed.
    const copy = this.steps.length > 1 ? this.loneTest() : undefined;
    if (copy && this.areSaves && runSize(green.verdict).tests <= runSize(copy.verdict).tests) {
      this.leaveOut(copy, 'its test was not finished yet');
      this.given = mergeFiles(this.steps.pop()!.given, this.given);
    }
    const cycle = {
      before: this.green(),
      given: this.given,
      between: this.between.splice(0),
      green,
      areSaves: this.areSaves,
    };
    this.place(await phasesOf(cycle, this.runner, this.leaveOut), true);
  }

  private place(phases: DraftPhase[], isNewStep = false): void {
    this.dropBetween('it is a slip between two greens, and asks for nothing new');
    if (isNewStep) this.steps.push({ phases: [], given: this.given });
    if (isNewStep) this.given = new Map();
    this.steps.at(-1)!.phases.push(...phases);
  }

  private dropBetween(reason: string): void {
    for (const commit of this.between.splice(0)) this.leaveOut(commit, reason);
  }

  private phases(): DraftPhase[] {
    return this.steps.flatMap(({ phases }) => phases);
  }

  private green(): DraftPhase | undefined {
    return this.phases().findLast(({ kind }) => kind !== 'red');
  }

  /** The last step's only phase, if that is a test which passed at once. */
  private loneTest(): DraftPhase | undefined {
    const [only, more] = this.steps.at(-1)?.phases ?? [];
    const before = this.phases().at(-2);
    if (only?.kind !== 'green' || more || !before) return undefined;
    const isSameSource =
      hashFiles(only.project.source.files) === hashFiles(before.project.source.files);
    return isSameSource ? only : undefined;
  }
}
