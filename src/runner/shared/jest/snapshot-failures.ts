// Tells a snapshot that only wants approval from a real failure.
import type { TestEvents } from 'jest-runner';
import type { FailureKind } from '../../verdict';
import type { Place } from '../../../common/files';
import { toFailure, type RunLocation } from './failure';

export type FileResult = TestEvents['test-file-success'][1];
export type Reported = FileResult['testResults'][number];

/** What a matcher returned, which Jest keeps on its error. The message alone could be anyone's. */
interface MatcherResult {
  name?: string;
  expected?: string;
  actual?: string;
}

interface Failure {
  kind?: FailureKind;
  message: string;
  place?: Place;
}

const SNAPSHOT_MATCHER = /^to(Match|ThrowErrorMatching)(Inline)?Snapshot$/;

/** Why a test failed. Its snapshots are spoken of only if nothing else is wrong. */
export function describeTestFailure(
  { failureMessages, failureDetails }: Reported,
  site: RunLocation,
): Failure {
  const snapshots = failureMessages.map((report, at) =>
    asSnapshot(report, failureDetails[at], site),
  );
  const real = failureMessages.filter((_, at) => !snapshots[at]);
  const waiting = snapshots.filter((snapshot) => snapshot !== undefined);
  if (real.length > 0 || waiting.length === 0) return toFailure(real.join('\n\n'), site);

  // A change says more than a new snapshot does, so it gives the kind and the place.
  const main = waiting.find(({ kind }) => kind === 'changed-snapshot') ?? waiting[0];
  return { ...main, message: waiting.map(({ message }) => message).join('\n\n') };
}

function asSnapshot(report: string, error: unknown, site: RunLocation): Failure | undefined {
  const { name = '', expected, actual }: MatcherResult = Object(error).matcherResult ?? {};
  // A property matcher that fails gives no `actual`, and no approval would mend it.
  if (!SNAPSHOT_MATCHER.test(name) || actual === undefined) return undefined;
  const { message, place } = toFailure(report, site);
  return expected === undefined
    ? { kind: 'new-snapshot', message: `New snapshot:\n${actual}`, place }
    : { kind: 'changed-snapshot', message, place };
}
