import type { Rule } from '../rules';

/** What the command is to print. The range holds at least one number, and none below 0. */
export interface Game {
  start: number;
  end: number;
  step: number;
  rules: readonly Rule[];
  separator: string;
}
