import { errorCode, errorMessage, KataError } from '../../common/errors';
import { asTyped, plain } from './output';

const NEXT_BY_CODE: Record<string, string> = {
  ENOSPC: 'The disk is full. Free some space, then try again.',
  EACCES: 'Check that you may read and write there, then try again.',
  EPERM: 'Check that you may read and write there, then try again.',
  EROFS: 'That place is read-only. Use a folder that you can write to.',
  EEXIST: 'Something else has that name. Move it, or choose another name.',
  ENOTDIR: 'Part of that path is a file. Name a folder.',
  EISDIR: 'That is a folder, where a file is needed. Move it, or choose another name.',
  ENOENT: 'Check the path, then try again.',
};

/** The cause, and the next thing to do. Never a stack trace. */
export function describeError(error: unknown): string {
  const next =
    error instanceof KataError
      ? error.next
      : (NEXT_BY_CODE[errorCode(error) ?? ''] ?? 'Run `kata doctor` to check your set-up.');
  return plain(`${errorMessage(error)}\n${asTyped(next)}`.trim());
}
