import { KataError } from '../common/errors';

/** A request that the host will not serve, with its HTTP status. */
export class Refusal extends KataError {
  constructor(
    readonly status: number,
    reason: string,
    next: string,
  ) {
    super(reason, next);
  }
}
