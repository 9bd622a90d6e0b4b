import { KataRunner } from '../../kata/kata-runner';
import type { Project, Side } from '../../project';
import type { Verdict } from '../../verdict';
import type { Course } from '../course';

/** What every question of the evidence is about: one version of a learner's work, at one step. */
export interface Exam extends Course {
  work: Project;
  /** These tests on that source, with types ignored. */
  compare(tests: Side, source: Side): Promise<Verdict>;
  /** The same with types. */
  show(tests: Side, source: Side): Promise<Verdict>;
}

export function openExam(
  runner: KataRunner,
  course: Course,
  work: Project,
  signal?: AbortSignal,
): Exam {
  return {
    ...course,
    work,
    compare: (tests, source) => runner.compare(tests, source, signal),
    show: (tests, source) => runner.show({ tests, source }, signal),
  };
}
