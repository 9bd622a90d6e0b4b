import * as fs from 'node:fs';
import { errorCode } from '../../common/errors';
import type { Message } from '../shared/messages';
import { MESSAGE_PIPE } from './protocol';

const [, , scratchArgument = '', , role] = process.argv;
export const scratchDir: string = scratchArgument;
export const isSpare: boolean = role === 'spare';

/** Taken now, before a test can mock them. */
const { writeSync } = fs;
const toBytes = Buffer.from.bind(Buffer);

/** Blocks until the message is out. One left in a queue would never leave a test that spins. */
export function send(message: Message<unknown>): void {
  const line = toBytes(`${JSON.stringify(message)}\n`);
  try {
    for (let sent = 0; sent < line.length;) sent += writeSync(MESSAGE_PIPE, line, sent);
  } catch (error) {
    // The runner has died. Living on gives the watchdog time to tidy up.
    if (errorCode(error) !== 'EPIPE' && errorCode(error) !== 'ECONNRESET') throw error;
  }
}

/** Answers the runner's requests, one at a time. */
export function serve<Asked, Reply>(
  answer: (request: Asked) => Promise<{ reply: Reply; spent: boolean }>,
): void {
  process.on('message', async (request: Asked) =>
    send({ type: 'done', ...(await answer(request)) }),
  );
}
