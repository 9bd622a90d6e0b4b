// What the routes share: their type, and how they read a request.
import type { HttpBindings } from '@hono/node-server';
import { type Context, Hono, type MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import type * as v from 'valibot';
import { errorMessage } from '../../../common/errors';
import { parseStored } from '../../../common/stored';
import { roomLimits } from '../../protocol';
import { Refusal } from '../../refusal';

export interface Env {
  Bindings: HttpBindings;
  /** The way from the address that was asked for to the room's top, such as `../`. */
  Variables: { top: string };
}

export class Routes extends Hono<Env> {}
export type RequestContext = Context<Env>;

const limitStream = bodyLimit({ maxSize: roomLimits.requestBytes, onError: refuseAsTooLarge });

/** Hono's own limit makes a web stream of every request, which is too slow for a full room. */
export const limitBody: MiddlewareHandler<Env> = (c, next) => {
  const length = c.env.incoming.headers['content-length'];
  if (length === undefined) return limitStream(c, next);
  return Number(length) > roomLimits.requestBytes ? refuseAsTooLarge() : next();
};

function refuseAsTooLarge(): never {
  const reason = `the request is over the limit of ${roomLimits.requestBytes / 1024} KB.`;
  throw new Refusal(413, reason, 'Send less at a time.');
}

export async function readJson<T>(
  { req }: RequestContext,
  schema: v.GenericSchema<unknown, T>,
): Promise<T> {
  const body = new Uint8Array(await req.arrayBuffer());
  try {
    return parseStored(body, 'the request', schema);
  } catch (error) {
    const next = 'Use the same version of the workbook as the teacher.';
    throw new Refusal(400, errorMessage(error), next);
  }
}

export function secretIn({ env }: RequestContext): string {
  return env.incoming.headers.authorization?.replace('Bearer ', '') ?? '';
}

export function notFound(): never {
  throw new Refusal(
    404,
    'the room has nothing at this address.',
    'Check it against the one that the teacher gave you.',
  );
}
