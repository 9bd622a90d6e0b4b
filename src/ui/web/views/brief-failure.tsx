// Shorter than elsewhere, since it must fit below the editors.
import type { JSX } from 'preact';
import { placeOf } from '../../../components/failure';
import type { Failure } from '../../../runner/failure';
import { useApp } from '../app';

const PRINTED_CHARACTERS = 1500;

export function BriefFailure({ failure }: { failure: Failure }): JSX.Element {
  const { test, code, message } = failure;
  const lines = message.split('\n').filter((line) => line && !line.startsWith('expect(received)'));
  return (
    <div class={`failure failure-${test === undefined ? 'amber' : 'red'}`}>
      <h3>{test ?? (code ? `Error ${code}` : 'Problem')}</h3> <PlaceLink place={failure} />
      <pre>{lines.join('\n')}</pre>
    </div>
  );
}

export function PlaceLink({ place }: { place: Pick<Failure, 'file' | 'line'> }): JSX.Element {
  const { editors } = useApp();
  const { file, line } = place;
  return (
    <span class="where">
      {file && <button onClick={() => editors.open(file, line)}>{placeOf(place)}</button>}
    </span>
  );
}

export function Printed({ text }: { text: string }): JSX.Element | null {
  if (!text) return null;
  return (
    <>
      <h3 class="quiet">Printed</h3>
      <pre>{text.slice(-PRINTED_CHARACTERS)}</pre>
    </>
  );
}
