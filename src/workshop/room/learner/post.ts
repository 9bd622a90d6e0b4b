import { once } from 'node:events';
import { type IncomingMessage, request } from 'node:http';
import * as v from 'valibot';
import { errorCode, KataError } from '../../../core/errors';
import { limits, refusalSchema } from '../protocol';
import { Refusal } from '../refusal';

export interface Letter {
  url: URL;
  secret?: string;
  body: object;
  signal: AbortSignal;
}

/** The host did not answer, or what answered was not a host. */
export class HostAwayError extends KataError {}

/** Sends JSON to the host, and returns its answer once that has been checked. */
export async function post<T>(letter: Letter, schema: v.GenericSchema<unknown, T>): Promise<T> {
  const { status, data } = await exchange(letter).catch((error: unknown) => {
    const cause = letter.signal.aborted ? 'it took too long' : errorCode(error);
    throw away(letter.url, cause);
  });
  const answer = v.safeParse(schema, data);
  if (status === 200 && answer.success) return answer.output;
  if (v.is(refusalSchema, data)) throw new Refusal(status, data.reason, data.next);
  throw away(letter.url);
}

async function exchange({
  url,
  secret,
  body,
  signal,
}: Letter): Promise<{ status: number; data: unknown }> {
  const headers = {
    'content-type': 'application/json',
    ...(secret && { authorization: `Bearer ${secret}` }),
  };
  // With no agent, no connection stays open to keep a command alive.
  const sent = request(url, { method: 'POST', headers, signal, agent: false });
  // An error after the response has begun also ends the reading below, which reports it.
  sent.on('error', () => sent.destroy());
  const [response] = (await once(sent.end(JSON.stringify(body)), 'response')) as [IncomingMessage];
  let text = '';
  for await (const chunk of response.setEncoding('utf8')) {
    text += chunk as string;
    if (text.length > limits.requestBytes) break;
  }
  return { status: response.statusCode ?? 0, data: JSON.parse(text) };
}

function away({ host }: URL, cause = 'something else does'): HostAwayError {
  return new HostAwayError(
    `no room answers at ${host} (${cause}).`,
    "Check the address, that you are on the coach's network, and that they ran `kata host --lan`.",
  );
}
