// Tells what git has done to the learner's files from what they have typed, by content alone.
import { applyPatch, diffLines, structuredPatch } from 'diff';
import type { Recalled } from '../progress';
import { decode } from '../../common/text';
import {
  differingPaths,
  isSameContent,
  layOver,
  type Tree,
  type TreeFile,
} from '../../common/tree';
import type { Repository } from '../../git/node/git';
import { findCommit } from '../../git/node/repository';
import {
  hashFile,
  hasObject,
  isInAnyCommit,
  listFileIds,
  listMerging,
  listStaged,
  readAsCheckedOut,
} from '../../git/node/work-tree';

/** The learner's repository. The maps hold the id of each committed file, by path. */
interface GitState {
  repository: Repository;
  head: string;
  committed: Map<string, string>;
  /** At the time of the earlier files, if that is known. */
  earlierCommit?: string | null;
  committedEarlier?: Map<string, string>;
  staged: string[];
  merging: string[];
}

/** One path, with its file at an earlier entry and now. */
interface Change {
  path: string;
  earlier?: TreeFile;
  now?: TreeFile;
}

/** The commit that the learner's own repository is at. Null if there is none. */
export function currentCommit(dir: string): string | null {
  return findCommit({ dir }, 'HEAD') ?? null;
}

/** The files as they would be now, had the learner typed nothing since an entry of the history. */
export function withGitChanges(dir: string, entry: Recalled, files: Tree): Tree {
  const git = readGitState(dir, entry.gitCommit);
  if (!git) return entry.tree;
  const [unchanged, changed] = [new Map(entry.tree), new Map<string, TreeFile>()];
  for (const path of differingPaths(entry.tree, files)) {
    const change = { path, earlier: entry.tree.get(path), now: files.get(path) };
    const file = isFromGit(git, change, entry.tree) ? change.now : beforeTyping(git, change);
    unchanged.delete(path);
    if (file) changed.set(path, file);
  }
  return layOver(unchanged, changed);
}

/** Undefined when git tracks nothing in the workspace. */
function readGitState(dir: string, earlierCommit?: string | null): GitState | undefined {
  const repository = { dir, convertsLineEnds: true };
  const head = currentCommit(dir);
  if (!head) return undefined;
  const committed = listFileIds(repository, head);
  const committedEarlier = listEarlier(repository, earlierCommit);
  if (committed.size === 0 && !committedEarlier?.size) return undefined;
  const [staged, merging] = [listStaged(repository), listMerging(repository)];
  return { repository, head, committed, earlierCommit, committedEarlier, staged, merging };
}

function listEarlier(repository: Repository, commit?: string | null): GitState['committedEarlier'] {
  if (commit === null) return new Map();
  return commit && findCommit(repository, commit) ? listFileIds(repository, commit) : undefined;
}

/** git stores each text that it writes or removes, even the result of a merge. An editor does not. */
function isFromGit(git: GitState, { path, earlier, now }: Change, earlierFiles: Tree): boolean {
  const { repository, committed, staged, merging } = git;
  if (merging.includes(path)) return true;
  const id = hashFile(repository, path, (now ?? earlier)!.bytes);
  if (!now) return !committed.has(path) && hasObject(repository, id);
  if (id === committed.get(path)) return true;
  // A file that the learner has renamed, or has staged with `git add`, is stored too.
  if ([...earlierFiles.values()].some((file) => isSameContent(file, now))) return false;
  return staged.includes(path) ? isInAnyCommit(repository, id) : hasObject(repository, id);
}

/** The text that the learner typed over: the earlier one, one that a commit has brought, or both. */
function beforeTyping(git: GitState, { path, earlier, now }: Change): TreeFile | undefined {
  const { repository, head, committed, earlierCommit, committedEarlier } = git;
  if (committedEarlier && committedEarlier.get(path) === committed.get(path)) return earlier;
  const { mode } = (now ?? earlier)!;
  const at = (commit: string): TreeFile => ({
    mode,
    bytes: readAsCheckedOut(repository, path, commit),
  });
  const brought = committed.has(path) ? at(head) : undefined;
  const base = earlierCommit && committedEarlier?.has(path) ? at(earlierCommit) : undefined;
  const merged = base && earlier && brought ? merge(base, earlier, brought) : [];
  // `git reset` and a commit of part of a file move git's copy too, and leave the file as it was.
  const candidates = committedEarlier ? [brought, ...merged, earlier] : [earlier, brought];
  const distances = candidates.map((candidate) => linesApart(candidate, now));
  return candidates[distances.indexOf(Math.min(...distances))];
}

/** Their file with our changes to the base, unless the two clash. Latin-1 keeps every byte as it is. */
function merge(base: TreeFile, ours: TreeFile, theirs: TreeFile): TreeFile[] {
  const textOf = ({ bytes }: TreeFile): string => Buffer.from(bytes).toString('latin1');
  const patch = structuredPatch('', '', textOf(base), textOf(ours), '', '', { context: 1 });
  const text = applyPatch(textOf(theirs), patch);
  return text === false ? [] : [{ mode: theirs.mode, bytes: Buffer.from(text, 'latin1') }];
}

function linesApart(one?: TreeFile, other?: TreeFile): number {
  const textOf = (file?: TreeFile): string => (file ? decode(file.bytes) : '');
  return diffLines(textOf(one), textOf(other))
    .filter(({ added, removed }) => added || removed)
    .reduce((sum, { count }) => sum + count, 0);
}
