import type { FindChanges } from '../../mutation/list-mutants';
import { strykerChanges } from '../../shared/stryker';

/** It takes as long to load as Jest does to start, so a caller may ask for it early. */
export function loadStryker(): Promise<typeof import('@stryker-mutator/instrumenter')> {
  return import('@stryker-mutator/instrumenter');
}

export const findCodeChanges: FindChanges = async (file, text) =>
  strykerChanges((await loadStryker()).Instrumenter, file, text);
