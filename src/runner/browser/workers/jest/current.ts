import { Output } from '../../../shared/jest/output';
import { TestRun } from '../../../shared/jest/test-run';
import { type RunRequest, SITE, type Texts } from '../../protocol';
import { send } from '../serve';

/** The request under way. The tests' globals outlive it, so they find it here. */
export class Current {
  /** The test file that is running. */
  file = '';
  /** The project's files, with the snapshots that Jest has written. */
  readonly texts: Texts;
  /** The scripts that were loaded. A stack names each by its place here. */
  readonly loaded: string[] = [];
  readonly run: TestRun;
  readonly output = new Output(send);

  constructor(readonly request: RunRequest) {
    this.texts = request.texts;
    this.run = new TestRun(SITE, send, request);
  }
}

export let current = new Current({ tests: [], texts: {}, scripts: {} });

export function begin(request: RunRequest): void {
  current = new Current(request);
}
