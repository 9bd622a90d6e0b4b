// Jest's Node environment, made safe to use again and again in one process.
import type { Circus } from '@jest/types';
import { TestEnvironment } from 'jest-environment-node';
import { TestFile } from '../../shared/jest/test-file';
import { exitError } from '../../shared/jest/test-run';
import { send } from '../serve';
import { current } from './current';
import { restoreOldGlobals } from './old-jest';
import { becomesIdle, PendingWork } from './pending';
import { watchGlobals } from './shared-state';
import { testsIn } from '../../shared/jest/tree';

export default class Environment extends TestEnvironment {
  private readonly pending = new PendingWork();
  private readonly testFile = new TestFile(current.run, current.file, this.global, becomesIdle);

  constructor(...settings: ConstructorParameters<typeof TestEnvironment>) {
    super(...settings);
    current.testFile = this.testFile;
    watchGlobals(this.context!);
  }

  override async setup(): Promise<void> {
    await super.setup();
    this.global.process.exit = exit;
  }

  handleTestEvent(event: Circus.Event, state: Circus.State): Promise<void> | void {
    if (event.name === 'setup') restoreOldGlobals(this.global);
    if (event.name === 'run_finish') shortenStacks(state.rootDescribeBlock);
    return this.testFile.follow(event, state);
  }

  override async teardown(): Promise<void> {
    if (!(await this.pending.end())) current.isSpent = true;
    await super.teardown();
  }
}

function exit(code?: number | string | null): never {
  send({ type: 'crash', problem: current.toProblem(exitError(code)) });
  process.exit(1);
}

/**
 * Jest finds a test's line in the stack of its `it`, and for that maps every frame to its source,
 * reading its own files again as it goes. One frame is enough: the first outside jest-each.
 * Call this when the tests have run, before Jest reads their stacks. V8 formats each only once.
 */
function shortenStacks(block: Circus.DescribeBlock): void {
  const format = Error.prepareStackTrace;
  try {
    for (const { errors, asyncError } of testsIn(block)) {
      Error.prepareStackTrace = (error, frames) => {
        const callers = frames.filter((frame) => !frame.getFileName()?.includes('jest-each'));
        // A failure with no stack of its own, such as a timeout, is shown with this one.
        return format(error, errors.length > 0 ? callers : callers.slice(0, 1));
      };
      void asyncError.stack;
    }
  } finally {
    Error.prepareStackTrace = format;
  }
}
