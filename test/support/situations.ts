// A situation for the coach's rules, from facts that a test has written out.
import { TERMINAL } from '../../src/workspace/action-labels';
import { freePractice } from '../../src/coach/modes/free';
import { stepsPractice } from '../../src/coach/modes/steps/steps';
import { nextAction } from '../../src/coach/next-action';
import { newProgress } from '../../src/workspace/progress';
import { stepOf, stepStateOf, workOf } from './verdicts';

/** A `step` of null is free practice. */
export function situationOf(facts, more = {}) {
  const {
    step = stepOf(),
    state = {},
    progress = {},
    reference,
    ...rest
  } = more as never as Record<string, never>;
  const mode = step ? stepsPractice({ kata: { steps: [step] } as never, step }) : freePractice;
  const situation = {
    facts: { ...facts, hasReference: step !== null },
    work: workOf({ 'test/a.test.ts': '' }),
    progress: { ...newProgress(null, 'seven'), visit: stepStateOf(state), ...progress },
    mode: { ...mode, ...(reference && { reference }) },
    labels: TERMINAL,
    ...rest,
  };
  return { ...situation, instruction: nextAction(situation) };
}
