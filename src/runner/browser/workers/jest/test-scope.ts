// Jest lets code load a file or use the fake timers only at the right time: while the test file loads,
// and in a test or a hook.
import type { LateUse } from '../../../shared/jest/late-use';

export class TestScope {
  isBetweenTests = false;

  constructor(readonly lateUse: LateUse) {}

  /** In the words of Jest's own runtime. */
  throwIfBetweenTests(action: string): void {
    if (this.isBetweenTests)
      throw new ReferenceError(
        `You are trying to ${action} outside of the scope of the test code.`,
      );
  }
}
