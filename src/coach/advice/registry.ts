// Every piece of advice, by its code. A screen shows only one, so the most useful comes first.
import type { Advice } from '../instruction';
import * as cycle from './cycle-advice';
import type { AdviceRule, AdviceSituation } from './rule';
import * as self from './own-work-advice';
import { findSlip } from './slips';
import * as steps from './other-steps-advice';

const RULES: Record<string, AdviceRule> = {
  slip: findSlip,
  'broke-refactoring': cycle.brokeRefactoring,
  'wrong-expectation': cycle.wrongExpectation,
  'never-red': cycle.neverRed,
  'several-tests': cycle.severalTests,
  'other-step': cycle.otherStep,
  'no-assertion': cycle.noAssertion,
  'skipped-tests': cycle.hiddenTests,
  'order-dependent': self.orderDependent,
  'broke-earlier': steps.brokeEarlier,
  'test-removed': self.testRemoved,
  'weak-tests': steps.weakTests,
  'untested-code': self.untestedCode,
  'ahead-of-tests': steps.aheadOfTests,
};

export function advise(situation: AdviceSituation): Advice[] {
  return Object.entries(RULES).flatMap(([code, rule]) => {
    const message = rule(situation);
    return message ? [{ code, message }] : [];
  });
}
