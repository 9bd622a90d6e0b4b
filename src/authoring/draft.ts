// What a history becomes on its way to being a kata.
import type { Files } from '../common/files';
import type { Project } from '../runner/project';
import type { Verdict } from '../runner/verdict';
import type { PhaseKind } from '../kata/kata';
import type { PhaseSettings } from '../kata/schema';

/** A commit of a git history, or a save of a workspace. */
export interface SourceCommit {
  id: string;
  subject: string;
  /** The files that a phase would hold. */
  project: Project;
  /** Set when the coach put these files in place, as against the learner. */
  move?: 'given' | 'goto';
  /** The step that a workspace was at. */
  stepNumber?: number | null;
  origin?: Origin;
  /** In a history that `kata tag` made, the lesson that stands in README.md. */
  lesson?: string;
}

/** The phase that `kata tag` made a commit from. */
export interface Origin {
  number: number;
  phase: string;
  kind: PhaseKind;
  title: string;
  task: string;
}

export interface CommitWithVerdict extends SourceCommit {
  verdict: Verdict;
}

export interface DraftPhase extends CommitWithVerdict {
  kind: PhaseKind;
  fails?: PhaseSettings['fails'];
}

export interface DraftStep {
  phases: DraftPhase[];
  /** What the learner is handed when the step opens. */
  given: Files;
}

/** Notes why a commit is no phase of the kata. */
export type LeaveOut = (commit: SourceCommit, reason: string) => void;

export function endOf({ phases }: DraftStep): DraftPhase {
  return phases.at(-1)!;
}

export function originOf({ phases }: DraftStep): Origin | undefined {
  return phases[0]?.origin;
}

export function phaseName({ phases }: DraftStep, phase: DraftPhase): string {
  return `${phases.indexOf(phase) + 1}-${phase.kind}`;
}
