import { errorMessage } from '../../../common/errors';
import type { Message } from '../../shared/messages';

/** Taken now: Jest's worker hides these from the tests. */
export const send: (message: Message<unknown>) => void = postMessage.bind(globalThis);
export const listen: typeof addEventListener = addEventListener.bind(globalThis);

/** Answers the page's requests, one at a time. Call it last, so that a failed start answers none. */
export function serve<Request>(
  answer: (request: Request) => Promise<{ reply: unknown; spent: boolean }>,
): void {
  listen('message', async ({ data }: MessageEvent<Request>) => {
    try {
      send({ type: 'warm' });
      send({ type: 'done', ...(await answer(data)) });
    } catch (error) {
      send({ type: 'crash', problem: { file: null, line: null, message: errorMessage(error) } });
    }
  });
}
