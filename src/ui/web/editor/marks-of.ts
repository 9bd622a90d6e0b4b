import { mainFailure } from '../../../runner/failure';
import { gist, type Verdict } from '../../../runner/verdict';
import type { Place } from '../../../common/files';
import type { Mark } from './marks';

/** The marks of one file: the failure that matters, and the lines that no test reaches. */
export function marksOf(
  path: string,
  verdict: Verdict,
  unreached: Place[] = [],
  failureIndex = 0,
): Mark[] {
  const failure = mainFailure(verdict, failureIndex);
  const marks = unreached
    .filter(({ file }) => file === path)
    .map(({ line }): Mark => ({ line, kind: 'unreached', note: 'No test reaches this line' }));
  if (failure?.file !== path || !failure.line) return marks;
  const kind = failure.test === undefined ? 'amber' : 'red';
  return [...marks, { line: failure.line, kind, note: gist(failure.message).join('\n') }];
}
