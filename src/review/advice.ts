import type { GivenAdvice, Run } from './run';

export interface AdviceCount extends Pick<GivenAdvice, 'code'> {
  count: number;
  /** As it was last worded. */
  message: string;
}

/** The most frequent comes first. Advice that stands through several runs in a row counts once. */
export function sumUpAdvice(runs: Partial<Pick<Run, 'advice' | 'subject'>>[]): AdviceCount[] {
  const counts = new Map<string, AdviceCount>();
  let standing: GivenAdvice[] = [];
  runs.forEach(({ advice = [], subject }, index) => {
    const known = new Set(standing.map(kindOf));
    for (const given of advice) {
      const kind = kindOf(given);
      const count = (counts.get(kind)?.count ?? 0) + (known.has(kind) ? 0 : 1);
      counts.set(kind, { code: given.code, count, message: given.message });
      known.add(kind);
    }
    // A quick save leaves no idle moment, so what the last one found may still hold.
    const mayHold = subject === runs[index - 1]?.subject && !advice.some(({ isIdle }) => isIdle);
    standing = [...advice, ...standing.filter(({ isIdle }) => isIdle && mayHold)];
  });
  return [...counts.values()].sort((a, b) => b.count - a.count);
}

export function kindOf({ code, message }: GivenAdvice): string {
  return code ?? message;
}

/** What is found while the learner is idle is about the run before, and repeats that run's advice. */
export function addIdleAdvice(run: Run | undefined, found: GivenAdvice[]): void {
  for (const advice of found) {
    const same = run?.advice?.find(({ message }) => message === advice.message);
    if (same) same.code ??= advice.code;
    else run?.advice?.push({ ...advice, isIdle: true });
  }
}
