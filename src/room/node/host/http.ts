// Reading requests and writing responses.
import type { IncomingMessage, ServerResponse } from 'node:http';
import type * as v from 'valibot';
import { errorMessage } from '../../../common/errors';
import { parseStored } from '../../../common/stored';
import { roomLimits } from '../../protocol';
import { Refusal } from '../../refusal';

export interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
  /** The way from the address that was asked for to the room's top, such as `../`. */
  top: string;
}

/** A method and a path, such as `GET /seats/(\d+)`. The handler gets what the groups matched. */
export type Route = [
  pattern: string,
  handle: (exchange: Exchange, ...groups: string[]) => Promise<void> | void,
];

export const HTML_TYPE = 'text/html; charset=utf-8';

export async function readJson<T>(
  request: IncomingMessage,
  schema: v.GenericSchema<unknown, T>,
): Promise<T> {
  const body = await readBody(request);
  try {
    return parseStored(body, 'the request', schema);
  } catch (error) {
    throw new Refusal(
      400,
      errorMessage(error),
      'Use the same version of the workbook as the teacher.',
    );
  }
}

export function sendJson(response: ServerResponse, data: object, status = 200): void {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(data));
}

export function sendHtml(response: ServerResponse, markup: string, status = 200): void {
  response.writeHead(status, { 'content-type': HTML_TYPE }).end(markup);
}

/** `location` is relative, since a proxy may offer the room under any path. */
export function redirect(response: ServerResponse, location: string): void {
  response.writeHead(302, { location }).end();
}

export function notFound(): Refusal {
  return new Refusal(
    404,
    'the room has nothing at this address.',
    'Check it against the one that the teacher gave you.',
  );
}

async function readBody(request: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  // Too long a body is still read to its end, or the sender would not get to hear why it failed.
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= roomLimits.requestBytes) chunks.push(chunk);
  }
  if (size <= roomLimits.requestBytes) return Buffer.concat(chunks);
  throw new Refusal(
    413,
    `the request is over the limit of ${roomLimits.requestBytes / 1024} KB.`,
    'Send less at a time.',
  );
}
