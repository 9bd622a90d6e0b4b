import type { JSX } from 'preact';
import type { FileDiff } from '../common/diff';
import { Line, Listing } from './listing';
import { type CodeLine, highlightLines, languageOf } from './highlight';

export function Diffs({ diffs }: { diffs: FileDiff[] }): JSX.Element {
  if (diffs.length === 0) return <p class="quiet">Nothing changed.</p>;
  return (
    <>
      {diffs.map((diff) => (
        <Diff diff={diff} />
      ))}
    </>
  );
}

function Diff({ diff: { file, added, removed, lines } }: { diff: FileDiff }): JSX.Element {
  const caption = (
    <>
      {file}{' '}
      <span class="tally">
        +{added} −{removed}
      </span>
    </>
  );
  const hunks = lines.join('\n').split(/\n(?=@@)/);
  return (
    <Listing caption={caption} kind="diff">
      {hunks.map((hunk) => (
        <Hunk text={hunk} language={languageOf(file)} />
      ))}
    </Listing>
  );
}

function Hunk({ text, language }: { text: string; language: string }): JSX.Element {
  const [heading = '', ...lines] = text.split('\n');
  // Each side is highlighted alone, because old and new lines together are not valid code.
  const sideWithout = (sign: string): CodeLine[] => {
    const code = lines.filter((line) => line[0] !== sign).map((line) => line.slice(1));
    return highlightLines(code.join('\n'), language);
  };
  const [before, after] = [sideWithout('+'), sideWithout('-')];
  const rows = lines.map(([sign]) => {
    if (sign === '-') return <Line as="del" code={before.shift()!} />;
    if (sign === '+') return <Line as="ins" code={after.shift()!} />;
    before.shift();
    return <Line code={after.shift()!} />;
  });
  return (
    <>
      <span class="line hunk">{`${heading.replace('@@ ', '')}\n`}</span>
      {rows}
    </>
  );
}
