// Which lines of a project `kata mutate` is asked to change.
import { addedLines } from '../common/diff';
import { KataError } from '../common/errors';
import { differingFiles, filterFiles } from '../common/files';
import { hasRevision, isRepository } from '../git/node/repository';
import { shortPath } from '../node/disk';
import { CommitReader } from '../review/node/commit-reader';
import type { MutatedLines } from '../runner/mutation/mutate';
import { isWithin } from '../runner/part';
import { modulesOf, type Project } from '../runner/project';

/** Undefined for the whole source. `part` is a file or a folder, and `since` a commit. */
export function chooseLines(
  { source }: Project,
  part?: string,
  since?: string,
): MutatedLines | undefined {
  if (part === undefined && since === undefined) return undefined;
  const paths = modulesOf(source).filter((path) => part === undefined || isWithin(part, path));
  if (paths.length === 0 && part !== undefined)
    throw new KataError(
      `${part} holds no source to mutate.`,
      'Name the source file, and not its test.',
    );
  if (since === undefined) return new Map(paths.map((path) => [path, 'all']));

  const old = readCommit(source.dir, since).source.files;
  const changed = new Set(differingFiles(old, source.files).filter((path) => paths.includes(path)));
  const added = addedLines(
    old,
    filterFiles(source.files, (path) => changed.has(path)),
  );
  const linesOf = (path: string): number[] =>
    added.filter(({ file }) => file === path).map(({ line }) => line);
  return new Map([...changed].map((path) => [path, old.has(path) ? linesOf(path) : 'all']));
}

function readCommit(dir: string, commit: string): Project {
  if (isRepository({ dir }) && hasRevision({ dir }, `${commit}^{commit}`))
    return new CommitReader({ dir }).read(commit);
  throw new KataError(
    `${shortPath(dir)} has no commit "${commit}".`,
    'Name a commit or a branch of its git repository, such as --since main.',
  );
}
