import type { JSX } from 'preact';
import { Line, Listing } from '../../../components/listing';
import type { StepFile } from './steps';

/** The book's diff.js, which the page loads first. */
declare const Diff: typeof import('./diff');

interface FileChangesProps {
  path: string;
  before?: StepFile;
  after?: StepFile;
}

/** Its lines are highlighted already. */
export function FileChanges({ path, before, after }: FileChangesProps): JSX.Element {
  const rows = Diff.compareLines(before?.lines ?? [], after?.lines ?? []);
  const tally = (tag: string): number => rows.filter((row) => row.tag === tag).length;
  const caption = (
    <>
      {path}{' '}
      <span class="tally">
        +{tally('ins')} −{tally('del')}
      </span>
    </>
  );
  return (
    <Listing caption={caption} kind="diff">
      {rows.map(({ tag, line }) => (
        <Line as={tag} code={{ markup: line.innerHTML.replace(/\n$/, '') }} />
      ))}
    </Listing>
  );
}
