import type { ComponentChildren, JSX } from 'preact';
import type { CodeLine } from './highlight';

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
