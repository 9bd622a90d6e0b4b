// A watch reads a project at every save and once a second, and a project may have thousands of files.
import { readFileSync, type Stats } from 'node:fs';

/** Some drives keep times only to the nearest two seconds, so a newer file could change unseen. */
const SETTLED_MS = 2500;

const known = new Map<string, { stamp: string; bytes: Buffer }>();

/** No tool can put back the time at which a file's status changed, as some do that of its contents. */
export function readUnlessUnchanged(file: string, { ino, size, mtimeMs, ctimeMs }: Stats): Buffer {
  const stamp = [ino, size, mtimeMs, ctimeMs].join();
  const before = known.get(file);
  if (before?.stamp === stamp) return before.bytes;
  const isSettled = Date.now() - Math.max(mtimeMs, ctimeMs) > SETTLED_MS;
  const read = readFileSync(file);
  // What is worked out from the bytes is remembered by their identity.
  const bytes = before?.bytes.equals(read) ? before.bytes : read;
  known.set(file, { stamp: isSettled ? stamp : '', bytes });
  return bytes;
}
