// What a job works with. It changes nothing by itself: it sends events.
import type { Coach } from '../coach';
import type { FindMutants } from '../../runner/mutants';
import type { Clock } from '../../common/clock';
import type { WatchEvent, WatchState } from './state';

export interface WatchTools {
  coach: Coach;
  clock: Clock;
  findMutants: FindMutants;
  /** Set where an edit is no save, as on a page. Then `changed` does nothing, and `run` checks. */
  runsOnlyWhenAsked?: boolean;
  /** Set where keys go straight into the files. baby-steps then waits for a pause. */
  isTyping?(): boolean;
}

export interface JobContext extends WatchTools {
  /** Aborted when a newer job takes over. */
  signal: AbortSignal;
  state(): WatchState;
  send(event: WatchEvent): void;
}

export type Job = (context: JobContext) => Promise<void>;
