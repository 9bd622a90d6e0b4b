import type { OwnWorkEvidence } from '../evidence/own-work';
import type { OtherStepsEvidence } from '../evidence/other-steps';
import type { Instruction } from '../instruction';
import type { Situation } from '../modes/mode';

export interface AdviceSituation extends Situation {
  instruction: Instruction;
  /** These take many runs, so they are there only once the learner has paused. */
  ownWork?: OwnWorkEvidence;
  otherSteps?: OtherStepsEvidence;
}

/** Gives its message when it applies. It goes by the kind of a failure, and never by its wording. */
export type AdviceRule = (situation: AdviceSituation) => string | undefined;
