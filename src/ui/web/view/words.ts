import { errorMessage, KataError } from '../../../common/errors';
import { type Html, html } from '../../../html/html';

/** The coach's text, in which backticks stand round code. */
export function wordsView(text: string): Html {
  const parts = text.split(/`([^`]+)`/);
  return html`${parts.map((part, index) => (index % 2 ? html`<code>${part}</code>` : part))}`;
}

/** The cause, and the next thing to do. */
export function errorView(error: unknown): Html {
  const next = error instanceof KataError ? error.next : 'Download your work, and reload the page.';
  return html`<p class="note note-amber">Sorry, ${wordsView(errorMessage(error))} ${wordsView(next)}</p>`;
}
