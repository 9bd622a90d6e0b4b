// What steps, open practice and free practice each tell the coach.
import type { Files } from '../../common/files';
import type { Comparison } from '../../kata/changes';
import type { Step } from '../../kata/kata';
import type { Project } from '../../runner/project';
import type { Verdict } from '../../runner/verdict';
import type { ActionLabels } from '../../workspace/action-labels';
import type { Facts } from '../evidence/facts';
import type { RunContext } from '../evidence/run-context';
import type { OtherStepsEvidence } from '../evidence/other-steps';
import type { Checklist, Hint, Instruction, Task } from '../instruction';
import type { Progress } from '../../workspace/progress';

/** All that a rule may go by. */
export interface Situation {
  facts: Facts;
  work: Project;
  progress: Progress;
  mode: PracticeMode;
  labels: ActionLabels;
}

/** Our source, for naming a learner's slips: the one that is asked for now, and the last. */
export interface Reference {
  current: Files;
  final: Files;
  /** Its files that no test can run directly. */
  entries: string[];
}

export interface PracticeMode {
  /** Set when there are steps. */
  step?: Step;
  reference?: Reference;

  /** Makes the other runs that this verdict calls for. */
  examine(context: RunContext, verdict: Verdict, progress: Progress): Promise<Facts>;
  /** The same for the runs that wait until the learner is idle. */
  gatherWhenIdle?(context: RunContext, progress: Progress): Promise<OtherStepsEvidence>;
  /** What the facts add to the progress, before the instruction is chosen. */
  remember?(facts: Facts, progress: Progress): Progress;

  /** The mode's rows of the table in next-action.ts. Each is asked only if none before it applies. */
  makePass?(situation: Situation): Task | undefined;
  testToWrite(situation: Situation): Task | undefined;
  tidying?(situation: Situation): Task | undefined;
  moveOn?(situation: Situation): Task | undefined;
  finished?(situation: Situation): Task | undefined;

  checklist?(situation: Situation, instruction: Instruction): Checklist;
  /** Why `next` would refuse work that is green, and has no wrong test. */
  missing?(situation: Situation): string[];

  /** A mode that lacks one of these refuses its command. */
  hint?(last: Instruction, work: Project, progress: Progress): { hint: Hint; progress: Progress };
  lesson?(): string;
  /** Our code beside theirs, once it gives nothing away. */
  comparison?(work: Project, progress: Progress): Comparison | undefined;
}
