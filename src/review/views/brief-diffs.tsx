// A change without colours and cut short, for a page with thousands of them.
import type { JSX } from 'preact';
import type { FileDiff } from '../../common/diff';
import { count } from '../../common/text';
import { Line, Listing } from '../../components/listing';

const MOST = { lines: 40, lineLength: 160 };
const TAGS: Record<string, 'ins' | 'del'> = { '+': 'ins', '-': 'del' };

export function BriefDiffs({ diffs }: { diffs: FileDiff[] }): JSX.Element {
  const shown = diffs.slice(0, MOST.lines);
  const linesEach = Math.floor(MOST.lines / shown.length);
  const more = diffs.length - shown.length;
  return (
    <>
      {shown.map((diff) => (
        <BriefDiff diff={diff} most={linesEach} />
      ))}
      {more > 0 && <p class="quiet">And {count(more, 'more file')}.</p>}
    </>
  );
}

export function cut(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most)}…` : text;
}

function BriefDiff({ diff, most }: { diff: FileDiff; most: number }): JSX.Element {
  const more = diff.lines.length - most;
  return (
    <Listing caption={diff.file} kind="diff">
      {diff.lines.slice(0, most).map((line) => (
        <BriefLine line={line} />
      ))}
      {more > 0 && <Line code={`… ${count(more, 'more line')}`} />}
    </Listing>
  );
}

function BriefLine({ line }: { line: string }): JSX.Element {
  if (line.startsWith('@@')) return <Line code={line.slice(3)} />;
  return <Line as={TAGS[line.charAt(0)]} code={cut(line.slice(1), MOST.lineLength)} />;
}
