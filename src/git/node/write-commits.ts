import { AUTHOR_EMAIL, type NewCommit } from '../objects';
import { git, type Repository } from './git';

/** git needs a ref to build on. Resetting it at the end means that it is never written. */
const DRAFT = 'refs/kata-draft';

/**
 * Writes a line of commits and returns their ids. It moves no ref. The bytes go straight into git, so
 * there is no index, filter or signature, and the same input gives the same ids everywhere.
 */
export function writeCommits(
  repository: Repository,
  commits: NewCommit[],
  parent?: string,
): string[] {
  const stream = commits.flatMap(({ message, tree, time }, index) => [
    `commit ${DRAFT}\nmark :${index + 1}\ncommitter kata <${AUTHOR_EMAIL}> ${time} +0000\n`,
    ...data(Buffer.from(message)),
    index === 0 && parent ? `from ${parent}\n` : '',
    'deleteall\n',
    ...[...tree].flatMap(([path, { mode, bytes }]) => [
      `M ${mode} inline ${quote(path)}\n`,
      ...data(bytes),
    ]),
    `\nget-mark :${index + 1}\n`,
  ]);
  const input = Buffer.concat(
    [...stream, `reset ${DRAFT}\ndone\n`].map((part) => Buffer.from(part)),
  );
  return git(repository, ['fast-import', '--quiet', '--done'], input)
    .toString()
    .trim()
    .split(/\s+/);
}

function data(bytes: Uint8Array): (string | Uint8Array)[] {
  return [`data ${bytes.length}\n`, bytes, '\n'];
}

function quote(path: string): string {
  return `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
}
