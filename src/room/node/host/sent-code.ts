// A pair's code as markup. The whole room waits while this runs, so large files are done plainly,
// and in pieces.
import { setImmediate as letOthersRun } from 'node:timers/promises';
import { diffLines } from 'diff';
import { diffFiles } from '../../../common/diff';
import { textFiles } from '../../../common/files';
import { lineView, listing } from '../../../html/code';
import { diffView } from '../../../html/diff';
import { highlightLines, languageOf } from '../../../html/highlight';
import { type Content, html, type Html } from '../../../html/html';

const MOST_HIGHLIGHTED = 12_000;
const LINES_AROUND = 2;
const LINES_A_TURN = 1000;
/** Comparing takes about as long as the lines times the changes. */
const MOST_COMPARED = { changes: 400, linesTimesChanges: 1_000_000 };
const TAGS: Record<string, 'ins' | 'del'> = { '+': 'ins', '-': 'del' };

/** The line of a failure, which counts from 1, and the few around it. */
export async function aroundLineView(path: string, text: string, line: number): Promise<Html> {
  const first = Math.max(line - LINES_AROUND, 1);
  const lines = text.split('\n').slice(first - 1, line + LINES_AROUND);
  const views = await linesView(path, lines.join('\n'), line - first + 1);
  return listing(`${path}, line ${line}`, views, 'excerpt');
}

export async function sentFileView(
  path: string,
  text: string,
  failingLine?: number | null,
): Promise<Html> {
  return listing(path, await linesView(path, text, failingLine), 'numbered');
}

async function linesView(path: string, text: string, failingLine?: number | null): Promise<Html[]> {
  const code = text.replace(/\n$/, '');
  const lines: Content[] =
    code.length <= MOST_HIGHLIGHTED ? highlightLines(code, languageOf(path)) : code.split('\n');
  const pieces: Html[] = [];
  for (let start = 0; start < lines.length; start += LINES_A_TURN) {
    const views = lines
      .slice(start, start + LINES_A_TURN)
      .map((line, index) =>
        start + index + 1 === failingLine
          ? html`<mark class="line">${line}\n</mark>`
          : lineView(line),
      );
    pieces.push(html`${views}`);
    await letOthersRun();
  }
  return pieces;
}

export async function sentChangeView(path: string, old: string, now: string): Promise<Html> {
  const { changes, linesTimesChanges } = MOST_COMPARED;
  const maxEditLength = Math.min(changes, linesTimesChanges / (old + now).split('\n').length);
  if (!diffLines(old, now, { maxEditLength }))
    return html`<p class="quiet">${path} changed too much to show how.</p>`;
  await letOthersRun();
  const diffs = diffFiles(textFiles({ [path]: old }), textFiles({ [path]: now }));
  const lines = diffs.flatMap((diff) => diff.lines);
  if (lines.join().length <= MOST_HIGHLIGHTED) return diffView(diffs);
  const views = lines.map((line) => lineView(line.replace(/^(@@ |.)/, ''), TAGS[line.charAt(0)]));
  return listing(path, views, 'diff');
}
