// Takes up the place that git has brought, with a clone, a pull or a checkout.
import type { State } from '../progress';
import type { DiskHistory } from './disk-history';
import { progressAt } from './place';
import { mendPlace, PLACE_FILE, readPlace } from './place-file';
import type { Recovered } from './recover';
import { readKnownPlace } from './unknown-step';
import { readWork } from './work-files';

export function isAtPlace(dir: string, { progress }: State): boolean {
  const { place, trouble } = readPlace(dir);
  return !trouble && (!place || progressAt(place, progress) === progress);
}

/** It changes none of the learner's files: git has brought those too. */
export function followPlace(dir: string, history: DiskHistory, state: State): Recovered {
  const found = readKnownPlace(dir, state.progress);
  const progress = found.place ? progressAt(found.place, state.progress) : state.progress;
  const repairs = found.trouble ? [mendPlace(dir, progress, found)] : [];
  if (progress === state.progress) return { state, repairs };
  const entry = { event: 'note', stepNumber: null, progress } as const;
  return {
    state: history.append(entry, readWork(dir), state.head),
    repairs: [...repairs, `${PLACE_FILE} has changed, so you go on from the place that it names.`],
  };
}
