// A beginner's slips, each named for what it is.
import { failures, type Problem } from '../../runner/verdict';
import type { Situation } from '../modes/mode';
import { type Cause, ERROR_SLIPS, type Fault, misnamedFile } from './error-slips';
import { TEST_SLIPS } from './test-slips';

type Slip<T> = Cause & { error: T };

export function findSlip(situation: Situation): string | undefined {
  const { verdict } = situation.facts;
  return (
    misnamedFile(situation) ??
    slipInError(situation)?.message ??
    firstSlip(failures(verdict), situation)?.message ??
    TEST_SLIPS.map((find) => find(situation)).find(Boolean)
  );
}

/** The first error of the run whose cause is known. */
export function slipInError(situation: Situation): Slip<Problem> | undefined {
  const { verdict, compileError } = situation.facts;
  const hidden = compileError?.kind === 'slip' ? compileError.remaining : undefined;
  return firstSlip([...verdict.problems, ...(hidden ? [hidden] : [])], situation);
}

function firstSlip<T extends Fault>(errors: T[], situation: Situation): Slip<T> | undefined {
  for (const diagnose of ERROR_SLIPS) {
    for (const error of errors) {
      const cause = diagnose(error, situation);
      if (cause) return { error, ...(typeof cause === 'string' ? { message: cause } : cause) };
    }
  }
  return undefined;
}
