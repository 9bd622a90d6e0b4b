// What a test did, line by line. Only the page's runner can tell.
import type { Place } from '../common/files';

export interface Log extends Place {
  text: string;
}

/** A variable on one line, or what is returned there. */
export interface Variable {
  name: string;
  /** The first of the values that it had, in turn, as Node would print them. */
  values: string[];
  /** How many it had in all. */
  count: number;
}

export interface TracedLine extends Place {
  variables: Variable[];
}

export interface Trace {
  /** The lines that the test ran, with its hooks. */
  lines: TracedLine[];
  logs: Log[];
  endlessLoop?: Place;
}
