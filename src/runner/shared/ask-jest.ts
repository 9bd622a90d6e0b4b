import { limits } from '../limits';
import type { Findings, Problem } from '../verdict';
import type { AskOptions, ChildOutcome } from './child';
import type { Event } from './messages';
import type { WarmChild } from './warm-child';

type Running = Extract<Event, { type: 'running' }>;

/** A host's child for Jest, and what differs in the words about it. */
export interface JestChild<Reply> {
  child: Pick<WarmChild<Reply>, 'ask'>;
  timeoutHelp: string;
  failedToStart(outcome: ChildOutcome<Reply>): Error;
}

export const OUT_OF_MEMORY = `it ran out of memory (the limit is ${limits.heapMegabytes} MB). Look for something that grows without end.`;

/** Asks Jest's child, and says what was running if it never answers. */
export async function askJest<Reply extends Findings>(
  jest: JestChild<Reply>,
  request: object,
  options: AskOptions,
): Promise<Reply | Findings> {
  const printed = { output: '', outputCut: false };
  let running: Running | undefined;
  let crash: Problem | undefined;
  const onEvent = (event: Event): void => {
    if (event.type === 'running') running = event;
    if (event.type === 'crash') crash ??= event.problem;
    if (event.type === 'output') printed.output += event.text;
    if (event.type === 'output') printed.outputCut = event.cut;
  };

  const outcome = await jest.child.ask(request, { ...options, onEvent });
  if (outcome.kind === 'done') {
    const cause = outcome.reply.problems?.length ? 'load' : undefined;
    return { ...printed, cause, ...outcome.reply };
  }
  if (!running) throw jest.failedToStart(outcome);

  const outside = running.file === null ? 'in one of the tests' : 'outside any test';
  const during = running.test ? `in the test "${running.test}"` : outside;
  const problem =
    outcome.kind === 'timeout'
      ? { message: `Stopped after ${options.seconds} s, ${during}. ${jest.timeoutHelp}` }
      : { ...crash, message: `The run ended ${during}: ${crash?.message ?? whyDied(outcome)}` };
  const cause = outcome.kind === 'timeout' ? 'timeout' : 'crash';
  return { ...printed, cause, problems: [{ file: running.file, line: null, ...problem }] };
}

function whyDied({ how, stderr }: { how: string; stderr: string }): string {
  return /out of memory|Fatal JavaScript invalid/i.test(stderr)
    ? OUT_OF_MEMORY
    : `its process died (${how}).`;
}
