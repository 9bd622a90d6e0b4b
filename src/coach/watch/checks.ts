// When the watch checks the files, and when it goes by the check that it has.
import type { Check } from '../check';
import { describePrediction } from '../constraints/predict';
import type { JobContext } from './job';
import type { Notice } from './state';

/** How long after a check the learner counts as idle. */
const IDLE_MS = 600;

/** After any job: checks a save that it superseded, and adds the idle advice once all is quiet. */
export async function checkWhenIdle(context: JobContext): Promise<void> {
  const { coach, clock, signal, send } = context;
  const check = await latestCheck(context);
  if (!check) return;
  await clock.sleep(IDLE_MS, signal);
  if (check.hasIdleAdvice) return;
  const advised = await coach.addIdleAdvice(check, signal);
  send({ type: 'checked', check: advised, report: coach.report(advised) });
}

/** The check to go by, where the learner has not asked for a light. */
export async function latestCheck(context: JobContext): Promise<Check | undefined> {
  if (!context.runsOnlyWhenAsked) return currentCheck(context);
  context.signal.throwIfAborted();
  const { check, isRunAsked } = context.state();
  return isRunAsked ? checkNow(context) : check;
}

export async function currentCheck(context: JobContext): Promise<Check | undefined> {
  context.signal.throwIfAborted();
  const { check, report, isHeld } = context.state();
  const isShown = check !== undefined && check.facts.verdict === report?.verdict && !isHeld;
  if (!isShown || !(await context.coach.isCurrent(check))) return checkNow(context);
  if (context.state().busy) context.send({ type: 'told', notice: context.state().notice });
  return check;
}

/** Undefined while the light is held for a prediction. */
export async function checkNow(
  { coach, signal, state, send }: JobContext,
  { runsAll = false } = {},
): Promise<Check | undefined> {
  if (state().isHeld && (await coach.awaitsPrediction())) return undefined;
  const { predicted } = state();
  let answer: (Notice & { type: 'said' }) | undefined;
  send({ type: 'working', busy: 'running' });
  const result = await coach.checkWithConstraints({
    signal,
    predicted,
    runsAll,
    mayHold: true,
    onLight(verdict, project) {
      answer = predicted && { type: 'said', said: [describePrediction(predicted, verdict.light)] };
      send({ type: 'lit', verdict, project, notice: answer });
    },
    onDecided: (report) => send({ type: 'decided', report }),
  });
  if (!result) return void send({ type: 'held' });

  const { check } = result;
  const more = [...result.said, ...coach.takeRepairs()];
  const said = [...(answer?.said ?? []), ...more];
  const notice: Notice = answer && more.length === 0 ? answer : { type: 'said', said };
  send({ type: 'checked', check, report: coach.report(check), notice });
  return check;
}
