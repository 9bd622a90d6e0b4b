import { KataError } from '../../common/errors';

/** git ran, and refused or found damage. */
export class GitError extends KataError {}

const NEXT_BY_REASON: [RegExp, string][] = [
  [
    /dubious ownership|unsafe repository/,
    'If you trust its owner, run `git config --global --add safe.directory DIR` with that folder.',
  ],
  [
    /'refs\/heads\/.*' exists; cannot create/,
    'Rename the branch that is in the way with `git branch -m OLD NEW`, then try again.',
  ],
  [/\.lock': File exists/, 'If no other git is running there, delete that file and try again.'],
  [/No space left|quota exceeded/, 'The disk is full. Free some space, then try again.'],
  [/permission|read-only/i, 'Check that you may read and write there, then try again.'],
  [/corrupt|is empty|bad object|inflate/, 'Run `git fsck` there to see what is damaged.'],
];

/** A failure in git's own words, with the next step that fits them. */
export function gitError(command: string, dir: string, stderr: string): GitError {
  const lines = stderr.trim().split(/\r?\n/);
  const reason = lines.find((line) => /^(fatal|error):/.test(line)) ?? lines[0];
  const [, next] = NEXT_BY_REASON.find(([pattern]) => pattern.test(stderr)) ?? [];
  return new GitError(
    `git ${command} failed in ${dir}: ${reason || 'it gave no reason'}`,
    next ?? 'Mend what git names, then try again.',
  );
}
