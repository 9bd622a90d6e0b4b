// Who had the keyboard, in order. Nothing is added up for a person, so nobody is ranked.
import type { Run } from './run';

/** `first` and `last` are the positions of its runs. */
export interface PastTurn {
  driver: string;
  first: number;
  last: number;
}

export function findTurns(runs: Pick<Run, 'driver'>[]): PastTurn[] {
  const turns: PastTurn[] = [];
  runs.forEach(({ driver }, index) => {
    if (driver === undefined) return;
    if (driver === runs[index - 1]?.driver) turns.at(-1)!.last = index;
    else turns.push({ driver, first: index, last: index });
  });
  return turns;
}

export function describeRunsOf({ first, last }: PastTurn): string {
  return first === last ? `run ${first + 1}` : `runs ${first + 1} to ${last + 1}`;
}
