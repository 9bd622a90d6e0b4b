// A beginner's slips, each named for what it is.
import { failures, type Problem } from '../../runner/verdict';
import type { Situation } from '../modes/mode';
import { ERROR_SLIPS, type Fault, misnamedFile } from './error-slips';
import { TEST_SLIPS } from './test-slips';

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
export function slipInError(situation: Situation): { error: Problem; message: string } | undefined {
  const { verdict, compileError } = situation.facts;
  const hidden = compileError?.kind === 'slip' ? compileError.remaining : undefined;
  return firstSlip([...verdict.problems, ...(hidden ? [hidden] : [])], situation);
}

function firstSlip<T extends Fault>(
  errors: T[],
  situation: Situation,
): { error: T; message: string } | undefined {
  for (const diagnose of ERROR_SLIPS) {
    for (const error of errors) {
      const message = diagnose(error, situation);
      if (message) return { error, message };
    }
  }
  return undefined;
}
