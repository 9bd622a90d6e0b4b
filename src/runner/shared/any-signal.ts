/** Runs `work` with a signal that any of these aborts. Older browsers have no `AbortSignal.any`. */
export async function withAnySignal<Result>(
  signals: AbortSignal[],
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const any = new AbortController();
  const follow = (): void => {
    const first = signals.find(({ aborted }) => aborted);
    if (first) any.abort(first.reason);
  };
  follow();
  for (const signal of signals) signal.addEventListener('abort', follow);
  try {
    return await work(any.signal);
  } finally {
    for (const signal of signals) signal.removeEventListener('abort', follow);
  }
}
