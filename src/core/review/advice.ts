import type { Run } from './run';

export interface AdviceCount {
  code: string;
  count: number;
  /** As it was last worded. */
  message: string;
}

/** The most frequent comes first. Advice that stands through several runs in a row counts once. */
export function sumUpAdvice(runs: Pick<Run, 'advice'>[]): AdviceCount[] {
  const counts = new Map<string, AdviceCount>();
  let standing = new Map<string, string>();
  for (const { advice = [] } of runs) {
    const messages = new Map(advice.map(({ code, message }) => [code, message]));
    for (const [code, message] of messages) {
      const count = (counts.get(code)?.count ?? 0) + (standing.has(code) ? 0 : 1);
      counts.set(code, { code, count, message });
    }
    standing = messages;
  }
  return [...counts.values()].sort((a, b) => b.count - a.count);
}
