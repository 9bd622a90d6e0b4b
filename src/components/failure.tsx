import type { JSX } from 'preact';
import type { Failure } from '../runner/failure';
import { Line, Listing } from './listing';

/** A test that failed, in red, or an error that kept the tests from running, in amber. */
export function FailureListing({ failure }: { failure: Failure }): JSX.Element {
  const { test, code, message } = failure;
  const title = test === undefined ? `Error ${code ?? ''}`.trim() : `Failed: ${test}`;
  const caption = [title, placeOf(failure)].filter(Boolean).join(', at ');
  return (
    <Listing caption={caption} kind={`excerpt failure-${test === undefined ? 'amber' : 'red'}`}>
      {message.split('\n').map((line) => (
        <Line code={line} />
      ))}
    </Listing>
  );
}

export function placeOf({ file, line }: Pick<Failure, 'file' | 'line'>): string {
  return [file, line].filter(Boolean).join(':');
}
