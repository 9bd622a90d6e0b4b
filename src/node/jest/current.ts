import { join, relative } from 'node:path';
import type { Problem } from '../../core/verdict';
import { withSlashes } from '../disk';
import { NO_SETTINGS, type Request } from '../runner/protocol';
import { scratchDir, send } from '../runner/serve';
import type { Approval } from './approval';

/** The request under way. Jest calls our parts of it by itself, so they meet here. */
export class Current {
  /** The test file, or the config, that is running. */
  file = '';
  /** The tests that failed after they had ended, by name. An empty name stands for no test. */
  late: string[] = [];
  /** The probes that each test of that file reached, and those that ran outside any test. */
  reached: (number[] | undefined)[] = [];
  readonly reachedOutside = new Set<number>();
  /** The project's files that were loaded. */
  readonly loaded = new Set<string>();
  readonly warnings: Problem[] = [];
  /** Set for a run that accepts snapshots. */
  approval?: Approval;
  /** Set when this process may hold something that could reach the next run. */
  isSpent = false;
  private isWarm = false;

  constructor(readonly request: Request) {}

  /** The time limit starts with the user's own code. */
  startClock(): void {
    if (!this.isWarm) send({ type: 'warm' });
    this.isWarm = true;
  }

  enter(file: string): void {
    this.file = file;
    this.late = [];
    send({ type: 'running', file });
  }

  pathOf(file: string): string {
    return withSlashes(relative(this.request.dir, file));
  }

  fileAt(path: string): string {
    return join(this.request.dir, path);
  }
}

export let current: Current = new Current({
  dir: scratchDir,
  paths: [],
  settings: NO_SETTINGS,
});

export function begin(request: Request): void {
  current = new Current(request);
}
