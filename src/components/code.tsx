import type { ComponentChildren, JSX } from 'preact';
import { decode } from '../common/text';
import { type CodeLine, highlightLines, languageOf } from './highlight';

interface ListingProps {
  caption?: ComponentChildren;
  /** Its classes: `numbered`, `excerpt` or `diff`, and any more. */
  kind: string;
  /** Its lines. */
  children: ComponentChildren;
}

interface LineProps {
  code: CodeLine;
  as?: 'span' | 'ins' | 'del' | 'mark';
}

interface ExcerptProps {
  code: string;
  language?: string;
  caption?: string;
}

/** A whole file under its name, with line numbers. */
export function FileListing({ path, bytes }: { path: string; bytes: Uint8Array }): JSX.Element {
  const text = decode(bytes);
  if (text.includes('\0'))
    return <Excerpt code={`A binary file of ${bytes.length} bytes`} caption={path} />;
  return (
    <Listing caption={path} kind="numbered">
      {linesOf(text, languageOf(path))}
    </Listing>
  );
}

/** A piece of code, or of plain text. */
export function Excerpt({ code, language = '', caption }: ExcerptProps): JSX.Element {
  return (
    <Listing caption={caption} kind="excerpt">
      {linesOf(code, language)}
    </Listing>
  );
}

export function Listing({ caption, kind, children }: ListingProps): JSX.Element {
  return (
    <figure class={`listing ${kind}`}>
      {caption && <figcaption>{caption}</figcaption>}
      <pre>
        <code>{children}</code>
      </pre>
    </figure>
  );
}

export function Line({ code, as: Tag = 'span' }: LineProps): JSX.Element {
  if (typeof code === 'string') return <Tag class="line">{`${code}\n`}</Tag>;
  return <Tag class="line" dangerouslySetInnerHTML={{ __html: `${code.markup}\n` }} />;
}

function linesOf(code: string, language: string): JSX.Element[] {
  return highlightLines(code.replace(/\n$/, ''), language).map((line) => <Line code={line} />);
}
