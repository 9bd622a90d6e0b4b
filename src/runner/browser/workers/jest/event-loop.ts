// The tests' timers. With a queue of our own we know what is pending, who set it, and can drop it all.
import { owner, setOwner } from './context';
import { reportUncaught, settlePromises } from './uncaught';

export interface QueuedTask {
  run(): void;
  due: number;
  /** Whether the run waits for it. */
  isAwaited: boolean;
  context?: unknown;
}

/** Taken now, before the tests' own take their place. */
const { setTimeout, clearTimeout, Promise } = globalThis;
export const now = performance.now.bind(performance);

let queue: QueuedTask[] = [];
let holds = 0;
let alarm: ReturnType<typeof setTimeout> | undefined;
let onTurn: (() => void) | undefined;

/** A browser makes a timer wait 4 ms, and a message not at all. */
const { port1, port2 } = new MessageChannel();
port1.onmessage = turn;

export function schedule(job: QueuedTask): void {
  job.context = owner();
  let at = queue.push(job) - 1;
  for (; at > 0 && queue[at - 1]!.due > job.due; at--) queue[at] = queue[at - 1]!;
  queue[at] = job;
  if (at === 0) setAlarm();
}

export function cancel(job?: QueuedTask): void {
  const at = queue.indexOf(job!);
  if (at >= 0) queue.splice(at, 1);
}

export function cancelAll(): void {
  queue = [];
}

/** Lets promises settle while no timer runs, since on Node none runs between two quick tests. */
export async function settle(): Promise<void> {
  holds++;
  await settlePromises();
  setOwner(undefined);
  holds--;
  setAlarm();
  onTurn?.();
}

/** For work of the browser's that Node does with promises alone: it ends before any timer runs. */
export function beforeTimers<T>(work: Promise<T>): Promise<T> {
  const release = (): void => {
    holds--;
    setAlarm();
  };
  holds++;
  work.then(release, release);
  return new Promise((resolve) =>
    schedule({ run: () => resolve(work), due: -Infinity, isAwaited: true }),
  );
}

/** Waits for all that is pending, and tells whether it ended in time. */
export async function becomesIdle(withinMs: number): Promise<boolean> {
  const isIdle = (): boolean => !queue.some(({ isAwaited }) => isAwaited);
  const deadline = { due: now() + withinMs, isAwaited: false, run: () => (isLate = true) };
  let isLate = false;
  schedule(deadline);
  await settle();
  while (!isIdle() && !isLate) await new Promise<void>((resolve) => (onTurn = resolve));
  cancel(deadline);
  return isIdle();
}

function setAlarm(): void {
  clearTimeout(alarm);
  if (holds > 0 || queue.length === 0) return;
  const wait = queue[0]!.due - now();
  if (wait > 0) alarm = setTimeout(turn, wait);
  else port2.postMessage(null);
}

function turn(): void {
  if (holds > 0 || queue.length === 0 || queue[0]!.due > now()) return setAlarm();
  const job = queue.shift()!;
  setOwner({ context: job.context });
  void settle();
  try {
    job.run();
  } catch (error) {
    reportUncaught(error);
  }
}
