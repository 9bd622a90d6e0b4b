// The work that an event calls for. A job changes nothing by itself: it sends events.
import type { Check } from '../coach/check';
import { Coach, type Outcome } from '../coach/coach';
import type { FindMutants } from '../mutants';
import type { Clock } from '../ports';
import type { Command, Notice, WatchEvent, WatchState } from './state';

export interface Tools {
  coach: Coach;
  clock: Clock;
  findMutants: FindMutants;
  /** Set where an edit is no save, as on a page. Then `changed` does nothing, and `run` checks. */
  runsOnlyWhenAsked?: boolean;
}

export interface JobContext extends Tools {
  /** Aborted when a newer job takes over. */
  signal: AbortSignal;
  state(): WatchState;
  send(event: WatchEvent): void;
}

export type Job = (context: JobContext) => Promise<void>;

/** How long after a check the learner counts as idle. */
const IDLE_MS = 600;

const COMMANDS: Record<Command, Job | undefined> = {
  next: moving('checking the step', (coach) => coach.next()),
  skip: moving('skipping the step', (coach) => coach.next({ skip: true })),
  revert: moving('going back', (coach) => coach.revert()),
  undo: moving('undoing', (coach) => coach.undo()),
  hint,
  lesson,
  run: runAgain,
  mutants,
  approve: approveSeen,
  compare,
  details: undefined,
};

export function jobFor(event: WatchEvent, { runsOnlyWhenAsked }: Tools): Job | undefined {
  if (event.type === 'changed') return runsOnlyWhenAsked ? undefined : async () => {};
  if (event.type === 'chose') return moving('catching up', (coach) => coach.goTo(event.step));
  return event.type === 'asked' ? COMMANDS[event.command] : undefined;
}

/** After any job: checks a save that it superseded, and surveys once all is quiet. */
export async function settle(context: JobContext): Promise<void> {
  const { coach, clock, signal, send } = context;
  const check = await latestCheck(context);
  if (!check) return;
  await clock.sleep(IDLE_MS, signal);
  if (check.isSurveyed) return;
  const surveyed = await coach.survey(check, signal);
  send({ type: 'checked', check: surveyed, report: coach.report(surveyed) });
}

/** The check to go by, where the learner has not asked for a light. */
async function latestCheck(context: JobContext): Promise<Check | undefined> {
  if (!context.runsOnlyWhenAsked) return currentCheck(context);
  context.signal.throwIfAborted();
  const { check, isRunAsked } = context.state();
  return isRunAsked ? checkNow(context) : check;
}

async function currentCheck(context: JobContext): Promise<Check> {
  context.signal.throwIfAborted();
  const { check, report } = context.state();
  const isShown = check !== undefined && check.facts.verdict === report?.verdict;
  if (!isShown || !(await context.coach.isCurrent(check))) return checkNow(context);
  if (context.state().busy) context.send({ type: 'told', notice: context.state().notice });
  return check;
}

async function checkNow({ coach, signal, send }: JobContext): Promise<Check> {
  send({ type: 'working', busy: 'running' });
  const check = await coach.check({
    signal,
    onLight: (verdict, project) => send({ type: 'lit', verdict, project }),
    onDecided: (decision) => send({ type: 'decided', report: coach.report(decision) }),
  });
  const notice = { type: 'said', said: coach.takeRepairs() } as const;
  send({ type: 'checked', check, report: coach.report(check), notice });
  return check;
}

function moving(busy: string, command: (coach: Coach) => Promise<Outcome>): Job {
  return async ({ coach, send }) => {
    send({ type: 'working', busy });
    const { check, done, said, missing, approved: files = [] } = await command(coach);
    const notice: Notice = { type: 'said', said, missing: done ? [] : missing };
    send({ type: 'checked', check, report: coach.report(check), notice });
    if (files.length > 0)
      send({ type: 'turned', page: { type: 'changes', title: 'Approved', files } });
  };
}

async function runAgain(context: JobContext): Promise<void> {
  // Where every light is asked for, asking is no sign that something else has changed.
  if (!context.runsOnlyWhenAsked) context.coach.forget();
  await checkNow(context);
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
  const check = await latestCheck(context);
  const comparison = check && context.coach.compare(check);
  const said = [
    `Finish ${check?.state.progress.requirements ? 'the kata' : 'this step'} first. Then you can set your code beside ours.`,
  ];
  context.send(
    comparison
      ? { type: 'turned', page: { type: 'changes', ...comparison } }
      : { type: 'told', notice: { type: 'said', said } },
  );
}

async function mutants(context: JobContext): Promise<void> {
  const { findMutants, signal, send } = context;
  const { project, facts } = await currentCheck(context);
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
