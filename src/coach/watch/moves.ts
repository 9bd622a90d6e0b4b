// The jobs that may move the learner or their files.
import type { Coach } from '../coach';
import type { Answer, Outcome } from '../next';
import type { Progress } from '../../workspace/progress';
import type { Job, JobContext } from './job';
import { APPROVED, type Notice } from './state';

const TIME_IS_UP = 'Two minutes have passed without a green. Try a smaller step.';

export function moving(busy: string, command: (coach: Coach) => Promise<Outcome | Answer>): Job {
  return async ({ coach, send }) => {
    send({ type: 'working', busy });
    const outcome = await command(coach);
    if (!('check' in outcome)) return send({ type: 'told', notice: { type: 'said', ...outcome } });
    const { check, done, said, missing, approved: files = [] } = outcome;
    const notice: Notice = { type: 'said', said, missing: done ? [] : missing };
    send({ type: 'checked', check, report: coach.report(check), notice, isMove: done });
    if (files.length > 0)
      send({ type: 'turned', page: { type: 'changes', title: APPROVED, files } });
  };
}

/** For a command that would show the light of files which wait for a prediction, unless it replaces them. */
export function oncePredicted(job: Job, replaces?: (progress: Progress) => boolean): Job {
  return async (context) => {
    const { check } = context.state();
    const isSafe = check && replaces?.(check.state.progress);
    if (!isSafe && (await context.coach.awaitsPrediction())) context.send({ type: 'held' });
    else await job(context);
  };
}

export async function timeIsUp(context: JobContext): Promise<void> {
  // A green may have come while this job waited for its turn.
  if (context.state().secondsLeft !== 0) return;
  context.send({ type: 'ticked' });
  await moving('going back', async (coach) => {
    const outcome = await coach.revert('baby-steps');
    return { ...outcome, said: [TIME_IS_UP, ...outcome.said] };
  })(context);
}
