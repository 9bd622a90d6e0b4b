import type { JSX } from 'preact';
import { decode } from '../common/text';
import { highlightLines, languageOf } from './highlight';
import { Line, Listing } from './listing';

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

function linesOf(code: string, language: string): JSX.Element[] {
  return highlightLines(code.replace(/\n$/, ''), language).map((line) => <Line code={line} />);
}
