import type { ActionLabels } from '../../workspace/action-labels';

/** How the coach's messages name the page's buttons. */
export const PAGE: ActionLabels = {
  host: 'page',
  revert: '"Back to green"',
  approve: '"Approve the snapshot"',
  compare: () => '"Compare with ours"',
  statement: '"Statement"',
  mutants: '"Mutants"',
  afterFinishing: '"Review" shows your rhythm.',
  pickKata: '"More" leads back to the kata.',
  followSteps: '"More" leads to the steps.',
};
