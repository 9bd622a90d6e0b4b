import type { ServerResponse } from 'node:http';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import { roomLimits } from '../../limits';
import type { RequestContext } from './http';

/** A page that has stopped reading is cut off. It starts afresh when it reconnects. */
const MAX_UNREAD_BYTES = roomLimits.sharedHistoryBytes + 8 * 1024 * 1024;
/** A proxy hangs up on a stream that says nothing for long. */
const BEAT_MS = 15_000;
/** nginx would hold the events back until its buffer is full. */
const HEADERS = { 'content-type': 'text/event-stream', 'x-accel-buffering': 'no' };

/** Server-sent events, to every page that has been added. */
export class Stream<Events> {
  private readonly pages = new Set<ServerResponse>();

  get size(): number {
    return this.pages.size;
  }

  add(page: ServerResponse): void {
    this.pages.add(page);
    page.on('close', () => this.pages.delete(page));
  }

  send<Name extends keyof Events & string>(name: Name, data: Events[Name]): void {
    if (this.size === 0) return;
    const event = formatEvent(name, JSON.stringify(data));
    for (const page of this.pages) {
      if (page.writableLength > MAX_UNREAD_BYTES) page.destroy();
      else page.write(event);
    }
  }

  end(): void {
    for (const page of this.pages) page.end();
    this.pages.clear();
  }
}

/** Answers a request with a stream, which `fill` then gets. */
export function openStream(c: RequestContext, fill: (page: ServerResponse) => void): Response {
  if (c.req.method === 'HEAD') return c.body(null, 200, HEADERS);
  const page = c.env.outgoing;
  page.writeHead(200, HEADERS);
  page.write('retry: 1000\n');
  const beat = setInterval(() => page.writableEnded || page.write(':\n\n'), BEAT_MS);
  page.on('close', () => clearInterval(beat));
  fill(page);
  return RESPONSE_ALREADY_SENT;
}

export function formatEvent(name: string, json: string): string {
  return `event: ${name}\ndata: ${json}\n\n`;
}
