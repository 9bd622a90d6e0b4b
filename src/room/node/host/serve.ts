import type { IncomingMessage, ServerResponse } from 'node:http';
import { errorMessage } from '../../../common/errors';
import { roomLimits } from '../../protocol';
import { Refusal } from '../../refusal';
import { refuseForeign, SAFETY_HEADERS } from './guard';
import { type Exchange, notFound, type Route, sendHtml, sendJson } from './http';
import { refusalPage } from './pages';

/** Answers one request. Whatever goes wrong becomes a refusal, so that the host stays up. */
export async function serve(
  routes: Route[],
  request: IncomingMessage,
  response: ServerResponse,
  publicUrl?: URL,
): Promise<void> {
  const exchange = { request, response, top: '' };
  try {
    response.setHeaders(SAFETY_HEADERS);
    refuseForeign(request, publicUrl);
    for (const path of pathsOf(request.url ?? '', publicUrl)) {
      exchange.top = '../'.repeat(Math.max(path.split('/').length - 2, 0));
      const handle = findHandler(routes, `${request.method} ${path}`);
      if (handle) return await handle(exchange);
    }
    throw notFound();
  } catch (error) {
    refuse(
      exchange,
      error instanceof Refusal
        ? error
        : new Refusal(500, `the host failed: ${errorMessage(error)}.`, 'Tell the teacher.'),
    );
  }
}

function findHandler(routes: Route[], line: string): Route[1] | undefined {
  for (const [pattern, handle] of routes) {
    const match = new RegExp(`^${pattern}$`).exec(line);
    if (match) return (exchange) => handle(exchange, ...match.slice(1));
  }
  return undefined;
}

/** Some proxies take the public address's path off a request, and others leave it on. */
function pathsOf(url: string, publicUrl?: URL): string[] {
  const prefix = publicUrl?.pathname ?? '/';
  return [url, ...(url.startsWith(prefix) ? [url.slice(prefix.length - 1)] : [])].map(pathOf);
}

function pathOf(url: string): string {
  try {
    return decodeURI(url.replace(/\?.*/, ''));
  } catch {
    throw notFound();
  }
}

function refuse({ request, response, top }: Exchange, { status, message, next }: Refusal): void {
  const reason = message.slice(0, roomLimits.textLength);
  if (response.headersSent) response.destroy();
  else if (request.headers.accept?.includes('text/html'))
    sendHtml(response, refusalPage(top, reason, next), status);
  else sendJson(response, { reason, next }, status);
}
