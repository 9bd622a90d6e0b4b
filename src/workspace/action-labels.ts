// How the coach's messages name the things that a learner can do. Each host has its own.

export interface ActionLabels {
  host: 'terminal' | 'page';
  /** Fits "… by hand or with ___." */
  revert: string;
  /** Fits "… approve it with ___." */
  approve: string;
  /** Fits "___ sets your code beside ours." */
  compare(step: number): string;
  /** Fits "Read the statement with ___." */
  statement: string;
  /** Fits "Try ___ to see which bugs your tests would miss." */
  mutants: string;
  /** Whole sentences. */
  afterFinishing: string;
  pickKata: string;
  followSteps: string;
}

export const TERMINAL: ActionLabels = {
  host: 'terminal',
  revert: '`kata revert` (b in the watch)',
  approve: '`kata check --approve` (a in the watch)',
  compare: (step) => `\`kata diff --mine ${step}\` (c in the watch)`,
  statement: '`kata show statement` (l in the watch)',
  mutants: '`kata mutate` (m in the watch)',
  afterFinishing: '`kata review` shows your rhythm, and `kata list` what to try next.',
  pickKata: 'Run `kata list` to pick a kata that has.',
  followSteps: 'To follow the steps, run `kata start --workspace DIR` with a new folder.',
};
