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
import { shortenStacks } from './test-locations';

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
