import { KataError } from '../../common/errors';

/** A worker did not load, start or answer. That says nothing of the learner's code, so it has no light. */
export class WorkerError extends KataError {}

export class StoppedError extends WorkerError {
  constructor() {
    super('you stopped the run.', 'Press Run when you are ready.');
  }
}
