// Sends all that this process prints to the run's output.
import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { Output } from '../../testing/jest/output';
import { send } from '../runner/serve';

let output = new Output(send);

process.stdout.write = process.stderr.write = write;

export function beginOutput(): void {
  output = new Output(send);
}

/** Jest's console would keep every line, and a loop can print millions. Like it, this one bypasses `process.stdout`. */
export function newConsole(): Console {
  return new Console({ stdout: Object.assign(new Writable(), { write }), ignoreErrors: false });
}

function write(chunk: string | Uint8Array, ...rest: unknown[]): boolean {
  output.write(chunk);
  const done = rest.at(-1);
  if (typeof done === 'function') process.nextTick(done);
  return true;
}
