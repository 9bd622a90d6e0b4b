import type { SelfSurvey } from '../evidence/self-survey';
import type { Survey } from '../evidence/survey';
import type { Instruction } from '../instruction';
import type { Situation } from '../modes/mode';

export interface AdviceSituation extends Situation {
  instruction: Instruction;
  /** These take many runs, so they are there only once the learner has paused. */
  selfSurvey?: SelfSurvey;
  survey?: Survey;
}

/** Gives its message when it applies. It goes by the kind of a failure, and never by its wording. */
export type AdviceRule = (situation: AdviceSituation) => string | undefined;
