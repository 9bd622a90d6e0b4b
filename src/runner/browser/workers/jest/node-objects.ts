// As much of Node's global objects as a page can match.
import { exitError } from '../../../shared/jest/test-run';
import { ROOT } from '../../protocol';
import { current } from './current';
import { now } from './event-loop';
import { crash, partOf, refuse } from './stop';
import { nextTick } from './timers';

const getRandomValues = crypto.getRandomValues.bind(crypto);

export function nodeObjects(): object {
  return {
    process: partOf('process', {
      env: newEnvironment(),
      exitCode: undefined,
      stdout: newStream('process.stdout'),
      stderr: newStream('process.stderr'),
      cwd: () => ROOT,
      exit: (code?: number) => crash(exitError(code)),
      hrtime: Object.assign(hrtime, { bigint: () => BigInt(nanoseconds()) }),
      nextTick,
    }),
    performance: partOf('performance', { now, timeOrigin: performance.timeOrigin }),
    crypto: partOf('crypto', { getRandomValues, randomUUID }),
    // A function, so that a test can spy on it and give its own answers.
    fetch: () => refuse('fetch'),
  };
}

/** As on Node, whatever is put into it becomes text. */
function newEnvironment(): object {
  return new Proxy(
    { NODE_ENV: 'test', JEST_WORKER_ID: '1' },
    { set: (variables, name, value) => Reflect.set(variables, name, String(value)) },
  );
}

function newStream(name: string): object {
  const write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    current.output.write(chunk);
    const done = rest.at(-1);
    if (typeof done === 'function') nextTick(() => done());
    return true;
  };
  return partOf(name, { isTTY: undefined, write });
}

function nanoseconds(): number {
  return Math.round(now() * 1e6);
}

function hrtime([seconds, rest] = [0, 0]): number[] {
  const passed = nanoseconds() - seconds * 1e9 - rest;
  return [Math.floor(passed / 1e9), passed % 1e9];
}

/** A browser has its own only in a secure context. */
function randomUUID(): string {
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (letter) => {
    const digit = getRandomValues(new Uint8Array(1))[0]! % 16;
    return (letter === 'x' ? digit : 8 + (digit % 4)).toString(16);
  });
}
