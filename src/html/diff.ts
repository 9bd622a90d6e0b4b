import type { FileDiff } from '../common/diff';
import { lineView, listing } from './code';
import { highlightLines, languageOf } from './highlight';
import { type Html, html } from './html';

export function diffView(diffs: FileDiff[]): Html {
  if (diffs.length === 0) return html`<p class="quiet">Nothing changed.</p>`;
  return html`${diffs.map(fileDiffView)}`;
}

function fileDiffView({ file, added, removed, lines }: FileDiff): Html {
  const caption = html`${file} <span class="tally">+${added} −${removed}</span>`;
  const hunks = lines.join('\n').split(/\n(?=@@)/);
  const rows = hunks.flatMap((hunk) => hunkRows(hunk.split('\n'), languageOf(file)));
  return listing(caption, rows, 'diff');
}

function hunkRows([heading = '', ...lines]: string[], language: string): Html[] {
  // Each side is highlighted alone, because old and new lines together are not valid code.
  const sideWithout = (sign: string): Html[] => {
    const code = lines.filter((line) => line[0] !== sign).map((line) => line.slice(1));
    return highlightLines(code.join('\n'), language);
  };
  const [before, after] = [sideWithout('+'), sideWithout('-')];
  const rows = lines.map(([sign]) => {
    if (sign === '-') return lineView(before.shift(), 'del');
    if (sign === '+') return lineView(after.shift(), 'ins');
    before.shift();
    return lineView(after.shift());
  });
  return [html`<span class="line hunk">${heading.replace('@@ ', '')}\n</span>`, ...rows];
}
