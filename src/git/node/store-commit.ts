import { mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deflateSync, inflateSync } from 'node:zlib';
import { commitObjects, type NewCommit } from '../objects';
import { replaceFile } from '../../node/disk';
import { removeFile } from '../../node/remove';
import type { Repository } from './git';

/**
 * Writes a commit into a private repository, moves no ref, and returns its id. git would trust any
 * object that is there already, so one damaged file would spoil each later commit of the same text.
 */
export function storeCommit({ dir }: Repository, commit: NewCommit, parent?: string): string {
  const objects = commitObjects(commit, parent);
  for (const { id, bytes } of objects) {
    const file = join(dir, 'objects', id.slice(0, 2), id.slice(2));
    if (holds(file, bytes)) continue;
    mkdirSync(dirname(file), { recursive: true });
    // git makes its objects read-only, and Windows renames nothing over such a file.
    removeFile(file);
    replaceFile(file, deflateSync(bytes), join(dir, 'object.draft'));
  }
  return objects.at(-1)!.id;
}

function holds(file: string, bytes: Uint8Array): boolean {
  try {
    const stored = readFileSync(file);
    // With `info`, zlib tells how much it read. git refuses an object with anything after its end.
    const { buffer, engine } = inflateSync(stored, { info: true }) as unknown as Inflated;
    return buffer.equals(bytes) && engine.bytesWritten === stored.length;
  } catch {
    return false;
  }
}

interface Inflated {
  buffer: Buffer;
  engine: { bytesWritten: number };
}
