import type { Project } from '../../project';
import type { Course } from '../course';
import type { Evidence } from '../evidence/gather';
import { newVisit, type Progress } from '../progress';
import type { Checked } from '../report';
import { type Advice, advise, mostPressingFirst } from './advice';
import { type Facts, toFacts } from './facts';
import { explain } from './notes';
import { progressAfter } from './visit';

/** All that follows from one check's evidence. */
export interface Decision {
  facts: Facts;
  progress: Progress;
  checked: Checked;
  /** Advice for this check alone, which a later look at the same files does not repeat. */
  once: Advice[];
}

export function decide(
  evidence: Evidence,
  work: Project,
  before: Progress,
  course?: Course,
): Decision {
  const step = course?.step;
  const facts = toFacts(evidence, work, step);
  // An update of the kata may have taken the learner's step away.
  const isNewStep = step && step.slug !== before.step;
  const start = isNewStep ? { ...before, step: step.slug, visit: newVisit() } : before;
  const progress = progressAfter(step, facts, start);
  const advice = advise({ ...facts, tests: work.tests.files, greenTests: before.greenTests });
  const notes = explain(facts, progress.visit);
  return { facts, progress, checked: { verdict: facts.verdict, advice, notes }, once: [] };
}

/** What a decision has to tell the learner now. */
export function toTell({ checked, once }: Pick<Decision, 'checked' | 'once'>): Checked {
  return { ...checked, advice: mostPressingFirst([...checked.advice, ...once]) };
}
