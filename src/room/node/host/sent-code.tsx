// A pair's code. The whole room waits while this runs, so large files are done plainly, and in
// pieces.
import { setImmediate as letOthersRun } from 'node:timers/promises';
import { diffLines } from 'diff';
import type { JSX } from 'preact';
import { diffFiles } from '../../../common/diff';
import { textFiles } from '../../../common/files';
import { Line, Listing } from '../../../components/listing';
import { Diffs } from '../../../components/diff';
import { highlightLines, languageOf } from '../../../components/highlight';
import { renderInTurns } from './render-in-turns';

const MOST_HIGHLIGHTED = 12_000;
const LINES_AROUND = 2;
const LINES_A_TURN = 1000;
/** Comparing takes about as long as the lines times the changes. */
const MOST_COMPARED = { changes: 400, linesTimesChanges: 1_000_000 };
const TAGS: Record<string, 'ins' | 'del'> = { '+': 'ins', '-': 'del' };

/** The line of a failure, which counts from 1, and the few around it. */
export async function renderAroundLine(
  path: string,
  text: string,
  line: number,
): Promise<JSX.Element> {
  const first = Math.max(line - LINES_AROUND, 1);
  const lines = text.split('\n').slice(first - 1, line + LINES_AROUND);
  return (
    <Listing caption={`${path}, line ${line}`} kind="excerpt">
      {await renderCode(path, lines.join('\n'), line - first + 1)}
    </Listing>
  );
}

export async function renderFile(
  path: string,
  text: string,
  failingLine?: number | null,
): Promise<JSX.Element> {
  return (
    <Listing caption={path} kind="numbered">
      {await renderCode(path, text, failingLine)}
    </Listing>
  );
}

export async function renderChange(path: string, old: string, now: string): Promise<JSX.Element> {
  const { changes, linesTimesChanges } = MOST_COMPARED;
  const maxEditLength = Math.min(changes, linesTimesChanges / (old + now).split('\n').length);
  if (!diffLines(old, now, { maxEditLength }))
    return <p class="quiet">{path} changed too much to show how.</p>;
  await letOthersRun();
  const diffs = diffFiles(textFiles({ [path]: old }), textFiles({ [path]: now }));
  const lines = diffs.flatMap((diff) => diff.lines);
  if (lines.join().length <= MOST_HIGHLIGHTED) return <Diffs diffs={diffs} />;
  return (
    <Listing caption={path} kind="diff">
      {await renderLines(lines, (line) => (
        <Line as={TAGS[line.charAt(0)]} code={line.replace(/^(@@ |.)/, '')} />
      ))}
    </Listing>
  );
}

function renderCode(path: string, text: string, failingLine?: number | null): Promise<JSX.Element> {
  const code = text.replace(/\n$/, '');
  const isSmall = code.length <= MOST_HIGHLIGHTED;
  const lines = isSmall ? highlightLines(code, languageOf(path)) : code.split('\n');
  return renderLines(lines, (line, number) => (
    <Line as={number === failingLine ? 'mark' : 'span'} code={line} />
  ));
}

function renderLines<Code>(
  lines: Code[],
  view: (line: Code, number: number) => JSX.Element,
): Promise<JSX.Element> {
  const turns = Math.ceil(lines.length / LINES_A_TURN);
  const starts = Array.from({ length: turns }, (_, turn) => turn * LINES_A_TURN);
  const pieceFrom = (start: number): JSX.Element => {
    const piece = lines.slice(start, start + LINES_A_TURN);
    return <>{piece.map((line, index) => view(line, start + index + 1))}</>;
  };
  return renderInTurns(starts, pieceFrom, 'span');
}
