// Code that arrives before any red is worth saying once a step, to a learner who is there to hear it.
import { type Advice, mostUsefulFirst } from './advice';
import type { Decision } from './decide';

const ADVICE: Advice = {
  code: 'never-red',
  message:
    'No true test has failed for want of this code yet. Take the code out for a moment, and see your test fail.',
};

/** Adds the advice to a decision that is about to be shown, and notes that it has been said. */
export function tellNeverRed(decision: Decision): Decision {
  const { facts, progress } = decision;
  const { entry, sawRed, saidNeverRed } = progress.visit;
  const arrivedUnasked = facts.hasBehaviour && entry?.hadBehaviour === false && !sawRed;
  if (!arrivedUnasked || saidNeverRed || facts.isUnsure) return decision;
  // A screen shows one piece of advice, so behind another this has not been said yet.
  const isShown = mostUsefulFirst([...decision.checked.advice, ADVICE])[0] === ADVICE;
  const visit = { ...progress.visit, saidNeverRed: isShown };
  return { ...decision, progress: { ...progress, visit }, once: [ADVICE] };
}
