import { limits } from '../limits';
import { send } from './serve';

/** Sends what a run prints to the runner at once, so it is there even if the run never ends. */
export function captureOutput(): void {
  let room: number = limits.outputBytes;
  const write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    if (room >= 0) {
      const bytes = Buffer.from(chunk);
      send({ type: 'output', text: bytes.toString('utf8', 0, room), cut: bytes.length > room });
      room -= bytes.length;
    }
    const done = rest.at(-1);
    if (typeof done === 'function') process.nextTick(done);
    return true;
  };
  process.stdout.write = process.stderr.write = write;
}
