// The second half of a check, for when the learner is idle: the advice that needs many runs.
import type { Workspace } from '../ports';
import type { Check } from './check';
import type { Course } from './course';
import type { RunContext } from './evidence/run-context';
import { gatherSelfSurvey } from './evidence/self-survey';
import { gatherSurvey } from './evidence/survey';
import { withLastCheck } from './last-check';
import { mostUsefulFirst } from './rules/advice';
import { toTell } from './rules/decide';
import { adviseOnSelf, unreachedLines } from './rules/self-advice';
import { adviseOnSurvey } from './rules/survey-advice';

export async function withSurvey(
  context: RunContext,
  check: Check,
  course?: Course,
): Promise<Check> {
  const { facts, checked, state } = check;
  const { verdict } = facts;
  if (check.isSurveyed || verdict.light === 'amber') return { ...check, isSurveyed: true };
  const { visit } = state.progress;
  const self = await gatherSelfSurvey(context, verdict, visit);
  const advice = [
    ...checked.advice,
    ...adviseOnSelf(self, verdict, visit, course?.step),
    ...(course
      ? adviseOnSurvey(await gatherSurvey({ ...context, ...course }, state.progress), facts)
      : []),
  ];
  return {
    ...check,
    isSurveyed: true,
    unreached: unreachedLines(self),
    checked: { ...checked, advice: mostUsefulFirst(advice) },
  };
}

/** Keeps a survey's advice for the status. If its check was a new one, the review gets it too. */
export async function keepSurvey(
  workspace: Workspace,
  before: Check,
  surveyed: Check,
  stepNumber: number | null,
): Promise<Check> {
  let state = await workspace.load();
  if (state.head !== before.state.head) return surveyed;
  if (before.isNew && surveyed.checked.advice.length > before.checked.advice.length) {
    const { advice } = toTell(surveyed);
    const entry = { event: 'note', stepNumber, advice, progress: state.progress } as const;
    state = await workspace.record(state, entry, before.tree);
  }
  state = withLastCheck(state, surveyed);
  await workspace.store(state);
  return { ...surveyed, state };
}
