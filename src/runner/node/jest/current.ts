import { join, relative, sep } from 'node:path';
import type { Problem } from '../../verdict';
import { type RunLocation, toProblem } from '../../shared/jest/failure';
import type { TestFile } from '../../shared/jest/test-file';
import { TestRun } from '../../shared/jest/test-run';
import { withSlashes } from '../../../node/disk';
import { NO_SETTINGS, type Request } from '../protocol';
import { scratchDir, send } from '../serve';

/** The request under way. Jest calls our parts of it by itself, so they meet here. */
export class CurrentRequest {
  /** The test file, or the config, that is running. */
  file = '';
  testFile?: TestFile;
  readonly run: TestRun;
  /** The project's files that were loaded. */
  readonly loaded = new Set<string>();
  /** Set when this process may hold something that could reach the next run. */
  isSpent = false;
  private isWarm = false;

  constructor(readonly request: Request) {
    this.run = new TestRun(siteAt(request.dir), send, request);
  }

  /** The time limit starts with the user's own code. */
  startClock(): void {
    if (!this.isWarm) send({ type: 'warm' });
    this.isWarm = true;
  }

  enter(file: string): void {
    this.file = file;
    send({ type: 'running', file });
  }

  toProblem(error: unknown): Problem {
    return toProblem(error, this.run.site, this.file);
  }

  pathOf(file: string): string {
    return withSlashes(relative(this.request.dir, file));
  }

  fileAt(path: string): string {
    return join(this.request.dir, path);
  }
}

function siteAt(dir: string): RunLocation {
  const spellings = [dir, relative(scratchDir, dir)];
  return { dir, prefixes: spellings.flatMap((it) => [it + sep, `${withSlashes(it)}/`]) };
}

export let current: CurrentRequest = new CurrentRequest({
  dir: scratchDir,
  paths: [],
  settings: NO_SETTINGS,
});

export function begin(request: Request): void {
  current = new CurrentRequest(request);
}
