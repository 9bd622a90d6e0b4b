import { errorMessage } from '../../../core/errors';
import { limits } from '../../../core/room/protocol';
import { Refusal } from '../../../core/room/refusal';
import { refuseForeign, SAFETY_HEADERS } from './guard';
import { type Exchange, notFound, type Route, sendHtml, sendJson } from './http';
import { refusalPage } from './pages';

/** Answers one request. Whatever goes wrong becomes a refusal, so that the host stays up. */
export async function serve(routes: Route[], exchange: Exchange): Promise<void> {
  try {
    exchange.response.setHeaders(SAFETY_HEADERS);
    refuseForeign(exchange.request);
    await dispatch(routes, exchange);
  } catch (error) {
    refuse(
      exchange,
      error instanceof Refusal
        ? error
        : new Refusal(500, `the host failed: ${errorMessage(error)}.`, 'Tell the coach.'),
    );
  }
}

function dispatch(routes: Route[], exchange: Exchange): Promise<void> | void {
  const { method, url = '' } = exchange.request;
  const line = `${method} ${pathOf(url)}`;
  for (const [pattern, handle] of routes) {
    const match = new RegExp(`^${pattern}$`).exec(line);
    if (match) return handle(exchange, ...match.slice(1));
  }
  throw notFound();
}

function pathOf(url: string): string {
  try {
    return decodeURI(url.replace(/\?.*/, ''));
  } catch {
    throw notFound();
  }
}

function refuse({ request, response }: Exchange, { status, message, next }: Refusal): void {
  const reason = message.slice(0, limits.textLength);
  if (response.headersSent) response.destroy();
  else if (request.headers.accept?.includes('text/html'))
    sendHtml(response, refusalPage(reason, next), status);
  else sendJson(response, { reason, next }, status);
}
