import type { JSX } from 'preact';
import { Markup } from '../../../components/markup';
import type { StepFile } from './steps';

/** The book's diff.js, which the page loads first. */
declare const Diff: typeof import('./diff');

interface FileChangesProps {
  path: string;
  before?: StepFile;
  after?: StepFile;
}

/** Its lines are highlighted already, and importing `Listing` would bring highlight.js along. */
export function FileChanges({ path, before, after }: FileChangesProps): JSX.Element {
  const rows = Diff.compareLines(before?.lines ?? [], after?.lines ?? []);
  const tally = (tag: string): number => rows.filter((row) => row.tag === tag).length;
  return (
    <figure class="listing diff">
      <figcaption>
        {path}{' '}
        <span class="tally">
          +{tally('ins')} −{tally('del')}
        </span>
      </figcaption>
      <pre>
        <code>
          {rows.map(({ tag: Tag, line }) => (
            <Tag class="line">
              <Markup as="span" html={line.innerHTML} />
            </Tag>
          ))}
        </code>
      </pre>
    </figure>
  );
}
