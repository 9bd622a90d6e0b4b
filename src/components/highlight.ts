import hljs from 'highlight.js/lib/common';

/** Highlighting takes time in the square of a word's length, and a whole room could be waiting. */
const MOST = { characters: 30_000, lineLength: 300 };

/** A line of code: its plain text, or the markup that highlight.js has made of it. */
export type CodeLine = string | { markup: string };

export function languageOf(path: string): string {
  return /[^/]\.([^./]*)$/.exec(path)?.[1] ?? '';
}

/** An unknown language, or huge code, stays plain. */
export function highlightLines(code: string, language: string): CodeLine[] {
  const lines = code.split('\n');
  const isModest =
    code.length <= MOST.characters && lines.every((line) => line.length <= MOST.lineLength);
  if (!isModest || !hljs.getLanguage(language)) return lines;

  // A comment or a string may span lines, so each line reopens the spans that were left open.
  const open: string[] = [];
  const { value } = hljs.highlight(code, { language });
  return value.split('\n').map((line) => {
    const reopened = open.join('');
    for (const [tag] of line.matchAll(/<[^>]+>/g)) {
      if (tag === '</span>') open.pop();
      else open.push(tag);
    }
    return { markup: reopened + line + '</span>'.repeat(open.length) };
  });
}
