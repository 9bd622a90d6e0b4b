import { createWriteStream } from 'node:fs';
import { Socket } from 'node:net';
import type { Writable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';

const STDOUT = 1;

// Half of a Linux pipe, so the reader can take one write while the next goes in. Short writes
// also let Ctrl-C in on a terminal, where a write blocks.
const WRITE_BYTES = 2 ** 15;

export function openStandardOutput(): Writable {
  // Pipes and terminals are sockets. For a file, `process.stdout` does not notice when only part
  // of a write fits, so a disk that filled up during the last one would pass for success.
  if (process.stdout instanceof Socket) return process.stdout;
  return createWriteStream('', { fd: STDOUT, autoClose: false });
}

/** Waits for each write, so a slow reader slows the game down and nothing piles up in memory. */
export async function writeChunks(chunks: Iterable<Buffer>, output: Writable): Promise<void> {
  // `write` reports a failure. Unheard, the event for the same failure would crash the process.
  output.on('error', () => {});
  for (const chunk of chunks) {
    // Empty words and an empty separator make empty chunks, and those must not shut out Ctrl-C.
    if (chunk.length === 0) await setImmediate();
    for (let at = 0; at < chunk.length; at += WRITE_BYTES) {
      await write(chunk.subarray(at, at + WRITE_BYTES), output);
      // Signals are handled between turns of the event loop, and a quick write never ends a turn.
      await setImmediate();
    }
  }
}

function write(bytes: Buffer, output: Writable): Promise<void> {
  return new Promise((resolve, reject) => {
    output.write(bytes, (error) => (error ? reject(error) : resolve()));
  });
}
