import { extname } from 'node:path';
import hljs from 'highlight.js/lib/common';
import { Html, html } from './html';

export function languageOf(path: string): string {
  return extname(path).slice(1);
}

/** One piece of markup for each line. An unknown language stays plain. */
export function highlightLines(code: string, language: string): Html[] {
  const markup = hljs.getLanguage(language)
    ? hljs.highlight(code, { language }).value
    : html`${code}`.markup;
  // A comment or a string may span lines, so each line reopens the spans that were left open.
  const open: string[] = [];
  return markup.split('\n').map((line) => {
    const reopened = open.join('');
    for (const [tag] of line.matchAll(/<[^>]+>/g)) {
      if (tag === '</span>') open.pop();
      else open.push(tag);
    }
    return new Html(reopened + line + '</span>'.repeat(open.length));
  });
}
