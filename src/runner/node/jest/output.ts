// Sends all that this process prints to the run's output.
import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { Output } from '../../shared/jest/output';
import { send } from '../serve';

let output = new Output(send);

process.stdout.write = process.stderr.write = write;

export function beginOutput(): void {
  output = new Output(send);
}

/** Jest's console would keep every line, and a loop can print millions. Like it, this one bypasses `process.stdout`. */
export function newConsole(onLog: () => void): Console {
  const log = (text: string): boolean => {
    onLog();
    return write(text);
  };
  const stdout = Object.assign(new Writable(), { write: log });
  const options = { stdout, ignoreErrors: false };
  const [shown, hidden] = [new Console(options), new Console(options)];
  // Node's `group`, `count` and others call `log`, where a spy would see them. In Jest only these do.
  return Object.assign(shown, hidden, { table: shown.table, trace: shown.trace });
}

function write(chunk: string | Uint8Array, ...rest: unknown[]): boolean {
  output.write(chunk);
  const done = rest.at(-1);
  if (typeof done === 'function') process.nextTick(done);
  return true;
}
