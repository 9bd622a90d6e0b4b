import { describeProgress } from '../../workspace/next-kata';
import { twoDigits } from '../../common/text';
import { shortPath } from '../../node/disk';
import type { WorkspaceSummary } from '../../workspace/node/summaries';
import { columns, paint, plain } from './output';

/** A row for each workspace, with the attempts at one kata together. `names` gives the order. */
export function describeWorkspaces(workspaces: WorkspaceSummary[], names: string[]): string[] {
  if (workspaces.length === 0) return [];
  const rank = ({ kata }: WorkspaceSummary): number => [...names, kata].indexOf(kata);
  const rows = workspaces
    .toSorted((a, b) => rank(a) - rank(b) || a.attempt - b.attempt)
    .map((it) => ['', it.kata ?? 'free practice', howFar(it), shortPath(it.workspace)].map(plain));
  return [paint.bold('Your progress'), ...columns(rows), ''];
}

function howFar(summary: WorkspaceSummary): string {
  const { kata, step, steps, open, finished } = summary;
  if (steps === 0) return kata === null ? '' : 'The kata was not found';
  // The folder's name tells the attempt.
  const counted = describeProgress({ ...summary, format: 1, attempt: 1 });
  if (finished) return open ? `${counted}, open` : counted;
  return step === null ? counted : `At step ${twoDigits(step)}, ${counted}`;
}
