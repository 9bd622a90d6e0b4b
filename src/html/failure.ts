import type { Failure } from '../runner/failure';
import { lineView, listing } from './code';
import type { Html } from './html';

/** A test that failed, in red, or an error that kept the tests from running, in amber. */
export function failureView(failure: Failure): Html {
  const { test, code, message } = failure;
  const title = test === undefined ? `Error ${code ?? ''}`.trim() : `Failed: ${test}`;
  const caption = [title, placeOf(failure)].filter(Boolean).join(', at ');
  const lines = message.split('\n').map((line) => lineView(line));
  return listing(caption, lines, `excerpt failure-${test === undefined ? 'amber' : 'red'}`);
}

export function placeOf({ file, line }: Pick<Failure, 'file' | 'line'>): string {
  return [file, line].filter(Boolean).join(':');
}
