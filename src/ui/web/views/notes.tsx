// The boxes in which the coach answers.
import type { JSX } from 'preact';
import { type Hint, listHints } from '../../../coach/instruction';
import { errorMessage, KataError } from '../../../common/errors';
import { Diffs } from '../../../components/diff';
import { Words } from '../../../components/words';

/** The cause, and the next thing to do. */
export function ErrorNote({ error }: { error: unknown }): JSX.Element {
  const next = error instanceof KataError ? error.next : 'Download your work, and reload the page.';
  return (
    <p class="note note-amber">
      <Words text={`Sorry, ${errorMessage(error)} ${next}`} />
    </p>
  );
}

export function Hints({ hint }: { hint: Hint }): JSX.Element {
  return (
    <>
      {listHints(hint).map(({ place, text }) => (
        <>
          <h3>{place ? `Hint ${place}` : 'Hint'}</h3>
          <Paragraphs texts={[text]} />
        </>
      ))}
      {hint.diff && <Diffs diffs={hint.diff} />}
    </>
  );
}

export function Paragraphs({ texts }: { texts: string[] }): JSX.Element {
  return (
    <>
      {texts.map((text) => (
        <p>
          <Words text={text} />
        </p>
      ))}
    </>
  );
}
