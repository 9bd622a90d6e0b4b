// What a run prints goes to the runner at once, so it is there even if the run never ends.
import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { limits } from '../../core/limits';
import { send } from '../runner/serve';

/** Taken now, before a test can replace it. */
const toBytes = Buffer.from.bind(Buffer);
let room = 0;

process.stdout.write = process.stderr.write = write;

export function beginOutput(): void {
  room = limits.outputBytes;
}

/** Jest's console would keep every line, and a loop can print millions. Like it, this one bypasses `process.stdout`. */
export function newConsole(): Console {
  return new Console({ stdout: Object.assign(new Writable(), { write }), ignoreErrors: false });
}

function write(chunk: string | Uint8Array, ...rest: unknown[]): boolean {
  if (room >= 0) {
    const bytes = toBytes(chunk);
    send({ type: 'output', text: bytes.toString('utf8', 0, room), cut: bytes.length > room });
    room -= bytes.length;
  }
  const done = rest.at(-1);
  if (typeof done === 'function') process.nextTick(done);
  return true;
}
