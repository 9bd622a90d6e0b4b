import { Output } from '../../../shared/jest/output';
import { TestRun } from '../../../shared/jest/test-run';
import type { Log } from '../../../trace';
import { type WorkerRunRequest, SITE, type Texts } from '../../protocol';
import { send } from '../serve';
import { Tracer } from './tracer';

/** The request under way. The tests' globals outlive it, so they find it here. */
export class CurrentRequest {
  /** The test file that is running. */
  file = '';
  /** The project's files, with the snapshots that Jest has written. */
  readonly texts: Texts;
  /** The scripts that were loaded. A stack names each by its place here. */
  readonly loaded: string[] = [];
  readonly run: TestRun;
  readonly output = new Output(send);
  readonly logs: Log[] = [];
  readonly tracer?: Tracer;

  constructor(readonly request: WorkerRunRequest) {
    this.texts = request.texts;
    this.run = new TestRun(SITE, send, request);
    this.tracer = request.trace && new Tracer(request.trace);
  }
}

export let current = new CurrentRequest({ tests: [], texts: {}, scripts: {} });

export function begin(request: WorkerRunRequest): void {
  current = new CurrentRequest(request);
}
