import { resolve } from 'node:path';
import { sha256 } from '@noble/hashes/sha2';
import { KataError } from '../../common/errors';
import { AUTHOR_EMAIL, type NewCommit, storeCommit } from '../objects';
import { git, gitText, type Repository } from './git';
import { ObjectFolder } from './object-folder';
import { readLog } from './read-commits';

export interface NamedCommit extends NewCommit {
  /** Full names, such as refs/tags/step-07. */
  refs: string[];
}

/**
 * Writes commits and points their refs at them: all of the refs, or none. Each commit lists its refs
 * in its message, which is how a later run tells the refs made here from the user's own.
 */
export function publish(repository: Repository, commits: NamedCommit[]): { changed: number } {
  const existing = readRefs(repository);
  const ask = (...words: string[]): string => gitText(repository, ['rev-parse', ...words]);
  const hash = ask('--show-object-format') === 'sha256' ? sha256 : undefined;
  const objects = new Map<string, Uint8Array>();
  const ids: string[] = [];
  for (const commit of commits)
    ids.push(storeCommit(objects, withTrailers(commit), ids.at(-1), hash));
  const moves = commits
    .flatMap(({ refs }, index) =>
      refs.map((ref) => ({ ref, to: ids[index], from: existing.get(ref) })),
    )
    .filter(({ from, to }) => from?.id !== to);
  for (const { ref, from } of moves) if (from) checkMovable(repository, ref, from);
  if (moves.length === 0) return { changed: 0 };

  const folder = new ObjectFolder(
    repository,
    resolve(repository.dir, ask('--git-path', 'objects')),
  );
  for (const [id, bytes] of objects) folder.set(id, bytes);
  const orders = moves.map(({ ref, to, from }) =>
    from ? `update ${ref} ${to} ${from.id}\n` : `create ${ref} ${to}\n`,
  );
  git(repository, ['update-ref', '--stdin'], orders.join(''));
  return { changed: moves.length };
}

interface Ref {
  id: string;
  type: string;
  isCheckedOut: boolean;
}

function readRefs(repository: Repository): Map<string, Ref> {
  const format = '--format=%(refname) %(objectname) %(objecttype) %(worktreepath)';
  const lines = gitText(repository, ['for-each-ref', format, 'refs/heads', 'refs/tags']).split(
    '\n',
  );
  return new Map(
    lines.map((line) => {
      const [name = '', id = '', type = '', workTree] = line.split(' ');
      return [name, { id, type, isCheckedOut: Boolean(workTree) }];
    }),
  );
}

function withTrailers({ refs, message, ...commit }: NamedCommit): NewCommit {
  return { ...commit, message: `${message}\n\n${refs.map(trailer).join('')}` };
}

function trailer(ref: string): string {
  return `Kata-Ref: ${ref}\n`;
}

function checkMovable(repository: Repository, ref: string, { id, type, isCheckedOut }: Ref): void {
  const [commit] = type === 'commit' ? readLog(repository, id, 1) : [];
  if (commit?.committerEmail !== AUTHOR_EMAIL || !commit.message.includes(trailer(ref))) {
    throw new KataError(
      `${ref} is there already, and holds something that \`kata tag\` did not make. Nothing was changed.`,
      'Rename it, or use `kata tag --into DIR` to make a new repository.',
    );
  }
  if (isCheckedOut) {
    throw new KataError(
      `${ref} is out of date, but it is checked out. Nothing was changed.`,
      'Switch to another branch, then try again.',
    );
  }
}
