import { errorMessage } from '../../core/errors';
import type { Message } from '../../testing/messages';

/** Taken now: Jest's worker hides it from the tests. */
export const send: (message: Message<unknown>) => void = postMessage.bind(globalThis);

/** Answers the page's requests, one at a time. */
export function serve<Request>(
  answer: (request: Request) => Promise<{ reply: unknown; spent: boolean }>,
): void {
  addEventListener('message', async ({ data }: MessageEvent<Request>) => {
    try {
      send({ type: 'warm' });
      send({ type: 'done', ...(await answer(data)) });
    } catch (error) {
      send({ type: 'crash', problem: { file: null, line: null, message: errorMessage(error) } });
    }
  });
}
