// The second half of a check, for when the learner is idle: the advice that needs many runs.
import type { Workspace } from '../workspace/workspace';
import { advise } from './advice/registry';
import { unreachedLines } from './advice/self-advice';
import type { Check } from './check';
import type { RunContext } from './evidence/run-context';
import { gatherSelfSurvey } from './evidence/self-survey';
import { withLastCheck } from './last-check';

export async function withSurvey(context: RunContext, check: Check): Promise<Check> {
  const { facts, situation, checked, state } = check;
  const { verdict } = facts;
  if (check.isSurveyed || verdict.light === 'amber') return { ...check, isSurveyed: true };
  const selfSurvey = await gatherSelfSurvey(context, verdict, state.progress.visit);
  const survey = await situation.mode.survey?.(context, state.progress);
  return {
    ...check,
    isSurveyed: true,
    unreached: unreachedLines(selfSurvey),
    checked: { ...checked, advice: advise({ ...situation, selfSurvey, survey }) },
  };
}

/** Keeps a survey's advice for the status. If its check was a new one, the review gets it too. */
export async function keepSurvey(
  workspace: Workspace,
  before: Check,
  surveyed: Check,
): Promise<Check> {
  const { mode, labels } = before.situation;
  const { advice } = surveyed.checked;
  let state = await workspace.load();
  if (state.head !== before.state.head) return surveyed;
  if (before.isNew && advice.length > before.checked.advice.length) {
    const stepNumber = mode.step?.number ?? null;
    const entry = { event: 'note', stepNumber, advice, progress: state.progress } as const;
    state = await workspace.record(state, entry, before.tree);
  }
  state = withLastCheck(state, surveyed, labels);
  await workspace.store(state);
  return { ...surveyed, state };
}
