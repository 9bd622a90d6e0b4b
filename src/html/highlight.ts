import hljs from 'highlight.js/lib/common';
import { Html, html } from './html';

/** Highlighting takes time in the square of a word's length, and a whole room could be waiting. */
const MOST = { characters: 30_000, lineLength: 300 };

export function languageOf(path: string): string {
  return /[^/]\.([^./]*)$/.exec(path)?.[1] ?? '';
}

/** One piece of markup for each line. An unknown language, or huge code, stays plain. */
export function highlightLines(code: string, language: string): Html[] {
  const isModest =
    code.length <= MOST.characters &&
    code.split('\n').every((line) => line.length <= MOST.lineLength);
  const markup =
    isModest && hljs.getLanguage(language)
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
