// The second half of a check, for when the learner is idle: the advice that needs many runs.
import type { Workspace } from '../workspace/workspace';
import { isLarge } from '../runner/part';
import { advise } from './advice/registry';
import { unreachedLines } from './advice/own-work-advice';
import type { Check } from './check';
import type { RunContext } from './evidence/run-context';
import { gatherOnOwnWork } from './evidence/own-work';
import { withLastCheck } from './last-check';

export async function withIdleAdvice(context: RunContext, check: Check): Promise<Check> {
  const { facts, situation, checked, state } = check;
  const { verdict } = facts;
  // It needs our own runner's probes and orders, and runs of all the tests.
  const cannotAsk =
    verdict.light === 'amber' || verdict.runner || verdict.part || isLarge(check.project);
  if (check.hasIdleAdvice || cannotAsk) return { ...check, hasIdleAdvice: true };
  const ownWork = await gatherOnOwnWork(context, verdict, state.progress.visit);
  const otherSteps = await situation.mode.gatherWhenIdle?.(context, state.progress);
  return {
    ...check,
    hasIdleAdvice: true,
    unreached: unreachedLines(ownWork),
    checked: { ...checked, advice: advise({ ...situation, ownWork, otherSteps }) },
  };
}

/** Keeps the idle advice for the status. If its check was a new one, the review gets it too. */
export async function keepIdleAdvice(
  workspace: Workspace,
  before: Check,
  advised: Check,
): Promise<Check> {
  const { mode, labels } = before.situation;
  const { advice } = advised.checked;
  let state = await workspace.load();
  if (state.head !== before.state.head) return advised;
  if (before.isNew && advice.length > before.checked.advice.length) {
    const stepNumber = mode.step?.number ?? null;
    const entry = { event: 'note', stepNumber, advice, progress: state.progress } as const;
    state = await workspace.record(state, entry, before.tree);
  }
  state = withLastCheck(state, advised, labels);
  await workspace.store(state);
  return { ...advised, state };
}
