import { once } from 'node:events';
import { type IncomingMessage, request as plainRequest } from 'node:http';
import type { HostRequest, Post } from '../../port';
import { roomLimits } from '../../protocol';

/** An answer of more than `mostBytes` is cut off, and so is no JSON. */
export async function post(
  { url, secret, body, ms }: HostRequest,
  mostBytes: number = roomLimits.requestBytes,
): ReturnType<Post> {
  const request = url.startsWith('https:') ? (await import('node:https')).request : plainRequest;
  const headers = {
    'content-type': 'application/json',
    ...(secret && { authorization: `Bearer ${secret}` }),
  };
  // With no agent, no connection stays open to keep a command alive.
  const options = { method: 'POST', headers, signal: AbortSignal.timeout(ms), agent: false };
  const sent = request(url, options);
  // An error after the response has begun also ends the reading below, which reports it.
  sent.on('error', () => sent.destroy());
  const [response] = (await once(sent.end(JSON.stringify(body)), 'response')) as [IncomingMessage];
  let text = '';
  for await (const chunk of response.setEncoding('utf8')) {
    text += chunk as string;
    if (text.length > mostBytes) break;
  }
  return { status: response.statusCode ?? 0, data: JSON.parse(text) };
}
