// The work that an event calls for.
import type { State } from '../../workspace/progress';
import type { Coach } from '../coach';
import { checkNow, currentCheck, latestCheck } from './checks';
import type { Job, JobContext, WatchTools } from './job';
import { moving, oncePredicted, timeIsUp } from './moves';
import type { Command, WatchEvent } from './state';

const COMMANDS: Record<Command, Job | undefined> = {
  next: oncePredicted(moving('checking the step', (coach) => coach.next())),
  skip: oncePredicted(moving('skipping the step', (coach) => coach.next({ skip: true }))),
  revert: oncePredicted(
    moving('going back', (coach) => coach.revert()),
    ({ lastGreen }) => lastGreen !== null,
  ),
  undo: oncePredicted(
    moving('undoing', (coach) => coach.undo()),
    ({ undo }) => undo.length > 0,
  ),
  undoLastMove: moving('undoing', (coach) => coach.undoLastMove()),
  hint,
  lesson,
  run: runAgain,
  mutants,
  approve: approveSeen,
  compare,
  pass: choosing((coach) => coach.passKeyboard()),
  details: undefined,
  constraints: undefined,
};

export function jobFor(event: WatchEvent, { runsOnlyWhenAsked }: WatchTools): Job | undefined {
  if (event.type === 'changed') return runsOnlyWhenAsked ? undefined : async () => {};
  if (event.type === 'chose') return moving('catching up', (coach) => coach.goTo(event.step));
  if (event.type === 'restored') return restoring(event.number, event.path);
  if (event.type === 'predicted') return async (context) => void (await checkNow(context));
  if (event.type === 'constrained') return choosing((coach) => coach.constrain(event.constraints));
  if (event.type === 'choseTurns') return choosing((coach) => coach.chooseTurns(event.turns));
  if (event.type === 'expired') return timeIsUp;
  return event.type === 'asked' ? COMMANDS[event.command] : undefined;
}

function restoring(number: number, path?: string): Job {
  return moving('restoring', (coach) =>
    path ? coach.restoreFile(number, path) : coach.restore(number),
  );
}

/** For a choice that changes the state, and runs nothing. */
function choosing(choose: (coach: Coach) => Promise<State>): Job {
  return async ({ coach, state, send }) => {
    const chosen = await choose(coach);
    const { check: before } = state();
    const check = before && { ...before, state: chosen };
    if (check) send({ type: 'checked', check, report: coach.report(check) });
  };
}

async function runAgain(context: JobContext): Promise<void> {
  // Where every light is asked for, asking is no sign that something else has changed.
  if (!context.runsOnlyWhenAsked) context.coach.forget();
  await checkNow(context, { runsAll: true });
}

async function hint({ coach, send, runsOnlyWhenAsked }: JobContext): Promise<void> {
  const shown = {
    type: 'hint',
    hint: await coach.hint({ byLastCheck: runsOnlyWhenAsked }),
  } as const;
  send({ type: 'told', notice: shown.hint.diff ? undefined : shown });
  if (shown.hint.diff) send({ type: 'turned', page: shown });
}

async function lesson({ coach, state, send }: JobContext): Promise<void> {
  const { check } = state();
  if (check) send({ type: 'turned', page: { type: 'lesson', markdown: coach.lesson(check) } });
}

/** Only what the learner has seen is approved. After a newer save, they are shown that first. */
async function approveSeen(context: JobContext): Promise<void> {
  const { check } = context.state();
  if (check && (await context.coach.isCurrent(check)))
    await moving('approving', (coach) => coach.approve())(context);
}

async function compare(context: JobContext): Promise<void> {
  const check = (await latestCheck(context)) ?? context.state().check;
  const comparison = check && context.coach.compare(check);
  const said = [
    `Finish ${check?.situation.mode.step ? 'this step' : 'the kata'} first. Then you can set your code beside ours.`,
  ];
  context.send(
    comparison
      ? { type: 'turned', page: { type: 'changes', ...comparison } }
      : { type: 'told', notice: { type: 'said', said } },
  );
}

async function mutants(context: JobContext): Promise<void> {
  const { findMutants, signal, send } = context;
  const check = await currentCheck(context);
  if (!check) return;
  const { project, facts } = check;
  if (facts.verdict.light !== 'green') {
    const said = ['Mutants tell nothing until your tests are green.'];
    return send({ type: 'told', notice: { type: 'said', said } });
  }
  send({ type: 'working', busy: 'listing mutants' });
  const mutation = await findMutants(project, facts.verdict, {
    signal,
    onProgress: (done, total) =>
      send({ type: 'working', busy: `trying mutant ${done + 1} of ${total}` }),
  });
  send({ type: 'turned', page: { type: 'mutants', mutation, source: project.source } });
}
