// The folders around a workspace may be someone else's, or damaged. That is no reason to stop.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { errorCode, KataError } from '../../common/errors';

export function foldersIn(dir: string): string[] {
  const entries = unlessUnreadable(() => readdirSync(dir, { withFileTypes: true })) ?? [];
  return entries
    .filter((entry) => !entry.isFile())
    .map(({ name }) => join(dir, name))
    .sort();
}

export function unlessUnreadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (errorCode(error) || error instanceof KataError) return undefined;
    throw error;
  }
}
