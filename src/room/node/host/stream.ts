import type { ServerResponse } from 'node:http';
import type { StreamEvents } from '../../stream';

/** A page that has stopped reading is cut off. It starts afresh when it reconnects. */
const MAX_UNREAD_BYTES = 8 * 1024 * 1024;
/** A proxy hangs up on a stream that says nothing for long. */
const BEAT_MS = 15_000;

/** Server-sent events, to every page that the teacher has open. */
export class Stream {
  private readonly pages = new Set<ServerResponse>();

  open(page: ServerResponse, room: StreamEvents['room']): void {
    // nginx would hold the events back until its buffer is full.
    page.writeHead(200, { 'content-type': 'text/event-stream', 'x-accel-buffering': 'no' });
    page.write(`retry: 1000\n${format('room', room)}`);
    this.pages.add(page);
    const beat = setInterval(() => page.write(':\n\n'), BEAT_MS);
    page.on('close', () => {
      clearInterval(beat);
      this.pages.delete(page);
    });
  }

  send<Name extends keyof StreamEvents>(name: Name, data: StreamEvents[Name]): void {
    for (const page of this.pages) {
      if (page.writableLength > MAX_UNREAD_BYTES) page.destroy();
      else page.write(format(name, data));
    }
  }
}

function format(name: string, data: object): string {
  return `event: ${name}\ndata: ${JSON.stringify(data)}\n\n`;
}
