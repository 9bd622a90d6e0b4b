import type { Light } from '../runner/verdict';
import type { Run } from './run';

/** A light that was not the one which the learner had predicted. */
export interface Surprise {
  /** The position of its run. */
  run: number;
  commit: string;
  predicted: Light;
  light: Light;
}

export function findSurprises(runs: Run[]): Surprise[] {
  return runs.flatMap(({ commit, predicted, light }, run) =>
    predicted && predicted !== light ? [{ run, commit, predicted, light }] : [],
  );
}
