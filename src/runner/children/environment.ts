// Jest's Node environment, made safe to use again and again in one process.
import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { TestEnvironment } from 'jest-environment-node';
import { current } from './current';
import { toProblem } from './failure';
import { send } from './serve';

interface Named {
  name: string;
  parent?: Named;
}

export default class Environment extends TestEnvironment {
  private readonly cleanUps: (() => void)[] = [];

  override async setup(): Promise<void> {
    await super.setup();
    // Jest's console would keep every line, and a loop can print millions.
    this.global.console = new Console({ stdout: toStdout(), ignoreErrors: false });
    this.global.process.exit = (code) => {
      const error = new Error(`process.exit(${code ?? ''}) was called. Return or throw instead.`);
      send({ type: 'crash', problem: toProblem(error.stack?.replace('Error: ', '')) });
      process.exit(1);
    };
    this.global.setTimeout = this.tracked(setTimeout, clearTimeout);
    this.global.setInterval = this.tracked(setInterval, clearInterval);
  }

  handleTestEvent(event: { name: string; test?: Named }): void {
    const { file } = current;
    if (event.name === 'setup' && file === current.request.files[0]) send({ type: 'warm' });
    if (event.name === 'test_started') send({ type: 'running', file, test: fullName(event.test) });
    if (event.name === 'run_finish') send({ type: 'running', file });
  }

  override async teardown(): Promise<void> {
    this.cleanUps.forEach((cleanUp) => cleanUp());
    await super.teardown();
  }

  /** A timer that is left open would go off in the middle of a later run. */
  private tracked<T extends object>(start: T, stop: (timer: NodeJS.Timeout) => void): T {
    return new Proxy(start, {
      apply: (target, _this, args) => {
        const timer = (target as (...args: unknown[]) => NodeJS.Timeout)(...args);
        this.cleanUps.push(() => stop(timer));
        return timer;
      },
    });
  }
}

function toStdout(): Writable {
  const write = (text: string): boolean => process.stdout.write(text);
  return Object.assign(new Writable(), { write });
}

function fullName(test?: Named): string {
  return test?.parent ? `${fullName(test.parent)} ${test.name}`.trim() : '';
}
