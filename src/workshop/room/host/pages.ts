// The small pages: all but the book's and the coach's.
import { type Content, html } from '../../../html/html';
import { page } from '../../../html/page';

export function joinPage(address: string): string {
  return notePage(
    'Join the room',
    html`<p>Run this in a terminal, with a name that the coach will know you by:</p>
<p><code>kata join ${address} --name "YOUR NAMES"</code></p>
<p>The coach will then see your lights, step, advice and the kata's files, until you run <code>kata join --leave</code>.</p>
<p><a href="/book/">Read the book</a></p>`,
  );
}

export function bookPendingPage(): string {
  return notePage(
    'The book is being built',
    html`<p>The host is running the tests of every phase. This page turns into the book when that is done. The room is open already.</p>`,
    html`<meta http-equiv="refresh" content="3">`,
  );
}

export function bookFailedPage(reason: string): string {
  return notePage(
    'The book could not be built',
    html`<p>${reason}</p><p>The room works without it, and <code>kata show STEP</code> prints a lesson.</p>`,
  );
}

export function refusalPage(reason: string, next: string): string {
  return notePage('Refused', html`<p>Sorry, ${reason}</p><p>${next}</p>`);
}

function notePage(title: string, body: Content, head?: Content): string {
  return page({ title, head, styles: ['/assets/base.css'], main: html`<h1>${title}</h1>${body}` });
}
