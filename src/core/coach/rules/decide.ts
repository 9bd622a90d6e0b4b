import type { Project, Side } from '../../project';
import type { Course } from '../course';
import type { Evidence } from '../evidence/gather';
import { newStepState, type Progress, type State } from '../progress';
import type { Checked } from '../report';
import { type Advice, advise, mostUsefulFirst } from './advice';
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

/** `course` is set when there are steps, and `solution` in open practice. */
export function decide(
  evidence: Evidence,
  work: Project,
  state: State,
  course?: Course,
  solution?: Side,
): Decision {
  const step = course?.step;
  const facts = toFacts(evidence, work, step, solution);
  // An update of the kata may have taken the learner's step away.
  const isNewStep = step && step.slug !== state.progress.step;
  const before = {
    ...state.progress,
    ...(isNewStep && { step: step.slug, visit: newStepState() }),
  };
  const progress = progressAfter(facts, { ...state, progress: before }, step);
  const { visit } = progress;
  const advice = advise({ facts, work, visit, course, solution, greenTests: before.greenTests });
  const checked = { verdict: facts.verdict, advice, notes: explain(facts, visit) };
  return { facts, progress, checked, once: [] };
}

/** What a decision has to tell the learner now. */
export function toTell({ checked, once }: Pick<Decision, 'checked' | 'once'>): Checked {
  return { ...checked, advice: mostUsefulFirst([...checked.advice, ...once]) };
}
