import * as v from 'valibot';
import { errorCode, KataError } from '../common/errors';
import type { HostRequest, Post } from './port';
import { refusalSchema } from './protocol';
import { Refusal } from './refusal';

/** The host did not answer, or what answered was not a host. */
export class HostAwayError extends KataError {}

/** Sends JSON to the host, and returns its answer once that has been checked. */
export async function askHost<T>(
  post: Post,
  request: HostRequest,
  schema: v.GenericSchema<unknown, T>,
): Promise<T> {
  const { status, data } = await post(request).catch((error: unknown) => {
    throw away(request.url, errorCode(error));
  });
  const answer = v.safeParse(schema, data);
  if (status === 200 && answer.success) return answer.output;
  if (v.is(refusalSchema, data)) throw new Refusal(status, data.reason, data.next);
  throw away(request.url);
}

function away(url: string, code?: string): HostAwayError {
  const cause = { ABORT_ERR: 'it took too long' }[code ?? ''] ?? code;
  return new HostAwayError(
    `no room answers at ${url.split('/')[2]}${typeof cause === 'string' ? ` (${cause})` : ''}.`,
    "Check the address, that you are on the teacher's network, and that their host was given --lan.",
  );
}
