// Jest's Node environment, made safe to use again and again in one process.
import type { Circus } from '@jest/types';
import { TestEnvironment } from 'jest-environment-node';
import { send } from '../runner/serve';
import { current } from './current';
import { toProblem } from './failure';
import { LateFailures, waitForPending } from './late-failures';
import { restoreOldGlobals } from './old-jest';
import { reorder } from './order';
import { Pending } from './pending';
import { Reach } from './reach';
import { watchGlobals } from './shared-state';
import { shortenStacks } from './test-locations';

export default class Environment extends TestEnvironment {
  private readonly pending = new Pending();
  private readonly late = new LateFailures();
  private readonly reach = new Reach(this.global, current.reachedOutside);
  private restoreOrder?: () => void;

  constructor(...settings: ConstructorParameters<typeof TestEnvironment>) {
    super(...settings);
    watchGlobals(this.context!);
  }

  override async setup(): Promise<void> {
    await super.setup();
    this.global.process.exit = exit;
  }

  handleTestEvent(event: Circus.Event, state: Circus.State): Promise<void> | void {
    const { file } = current;
    const { seed } = current.request;
    this.reach.follow(event);
    current.approval?.follow(event, state);
    if (event.name === 'setup') restoreOldGlobals(this.global);
    if (event.name === 'run_start' && seed !== undefined)
      this.restoreOrder = reorder(state.rootDescribeBlock, seed);
    if (event.name === 'test_started') send({ type: 'running', file, test: fullName(event.test) });
    if (event.name === 'test_fn_start') this.late.watch(event.test);
    if (event.name === 'error') this.late.note(event, state);
    if (event.name === 'run_finish') {
      this.restoreOrder?.();
      current.reached = this.reach.list(state.rootDescribeBlock);
      current.late = this.late.owners(state).map(fullName);
      shortenStacks(state.rootDescribeBlock);
    }
    if (event.name === 'run_describe_finish' && !event.describeBlock.parent) {
      send({ type: 'running', file });
      return waitForPending();
    }
  }

  override async teardown(): Promise<void> {
    if (!(await this.pending.end())) current.isSpent = true;
    await super.teardown();
  }
}

function exit(code?: number | string | null): never {
  const error = new Error(`process.exit(${code ?? ''}) was called. Return or throw instead.`);
  send({ type: 'crash', problem: toProblem(error.stack?.replace('Error: ', '')) });
  process.exit(1);
}

function fullName({ name, parent }: Circus.TestEntry | Circus.DescribeBlock): string {
  return parent ? `${fullName(parent)} ${name}`.trim() : '';
}
