import { KataError } from '../../core/errors';
import { limits } from '../../core/limits';
import type { Findings, Problem } from '../../core/verdict';
import type { AskOptions, Outcome } from './child';
import type { Event, JestReply, PlanRequest, RunRequest } from './protocol';
import type { WarmChild } from './warm-child';

export type JestFindings = Findings & Partial<Pick<JestReply, 'counters' | 'plan'>>;
type Running = Extract<Event, { type: 'running' }>;

/** Asks Jest's child, and says what was running if it never answers. */
export async function askJest(
  jest: WarmChild<JestReply>,
  request: PlanRequest | RunRequest,
  options: AskOptions,
): Promise<JestFindings> {
  const printed = { output: '', outputCut: false };
  let running: Running | undefined;
  let crash: Problem | undefined;
  const onEvent = (event: Event): void => {
    if (event.type === 'running') running = event;
    if (event.type === 'crash') crash ??= event.problem;
    if (event.type === 'output') printed.output += event.text;
    if (event.type === 'output') printed.outputCut = event.cut;
  };

  const outcome = await jest.ask(request, { ...options, onEvent });
  if (outcome.kind === 'done') {
    const cause = outcome.reply.problems.length > 0 ? 'load' : undefined;
    return { ...printed, cause, ...outcome.reply };
  }
  if (!running) throw failedToStart('Jest', outcome);

  const during = running.test ? `in the test "${running.test}"` : 'outside any test';
  const problem =
    outcome.kind === 'timeout'
      ? { message: `Stopped after ${options.seconds} s, ${during}. ${TIMEOUT_HELP}` }
      : { ...crash, message: `The run ended ${during}: ${crash?.message ?? whyDied(outcome)}` };
  const cause = outcome.kind === 'timeout' ? 'timeout' : 'crash';
  return { ...printed, cause, problems: [{ file: running.file, line: null, ...problem }] };
}

const TIMEOUT_HELP = 'Look for a loop or a promise that never ends, or raise --timeout.';

function whyDied({ how, stderr }: { how: string; stderr: string }): string {
  return /out of memory|Fatal JavaScript invalid/i.test(stderr)
    ? `it ran out of memory (the limit is ${limits.heapMegabytes} MB). Look for something that grows without end.`
    : `its process died (${how}).`;
}

export function failedToStart(tool: string, outcome: Outcome<unknown>): KataError {
  const said =
    outcome.kind === 'died'
      ? (/^\w*Error: .*/m.exec(outcome.stderr)?.[0] ?? outcome.how)
      : 'no answer';
  return new KataError(`${tool} did not run (${said}).`, 'Run `kata doctor` to check the install.');
}
