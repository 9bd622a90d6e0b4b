// Real practice goes back and forth. This finds the one way from the first commit to the last.
import { hashProject } from '../runner/project';
import type { SourceCommit, LeaveOut } from './draft';

export function mainLine(commits: SourceCommit[], leaveOut: LeaveOut): SourceCommit[] {
  const ways = new Map<string, SourceCommit[]>();
  const repeats = new Set<SourceCommit>();
  let line: SourceCommit[] = [];
  for (const commit of commits) {
    const hash = hashProject(commit.project);
    // Files that were seen before bring back the way that led to them, as after a revert or an undo.
    const known = commit.origin ? undefined : ways.get(hash);
    if (known) repeats.add(commit);
    line = known ?? [...startOf(commit, line), commit];
    ways.set(hash, line);
  }
  for (const commit of commits.filter((it) => !line.includes(it))) {
    leaveOut(
      commit,
      repeats.has(commit) ? 'the code is as in an earlier commit' : 'it was taken back later',
    );
  }
  return line;
}

/** A goto to an earlier step gives up all that was done from that step on. */
function startOf({ move, stepNumber }: SourceCommit, line: SourceCommit[]): SourceCommit[] {
  if (move !== 'goto') return line;
  return line.filter((earlier) => (earlier.stepNumber ?? 0) < (stepNumber ?? 0));
}
