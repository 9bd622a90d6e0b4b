// A book lists its own files, so that the next one replaces those and nothing else.
import { lstatSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as v from 'valibot';
import { KataError } from '../../common/errors';
import type { Files } from '../../common/files';
import { parseStored } from '../../common/stored';
import { ancestors, replaceFile, shortPath, unlessMissing, writeFiles } from '../../node/disk';
import { removeFile, removeIfEmpty } from '../../node/remove';
import { isVacant } from '../../node/vacant';

const LIST_FILE = 'kata-book.json';
const BOOK_FORMAT = 1;
const BOOK_PATH = /^([a-z0-9_-]+\/)?(?!\.\.?$)[^/\\]+$/;

const listSchema = v.object({
  format: v.literal(BOOK_FORMAT),
  files: v.array(v.pipe(v.string(), v.regex(BOOK_PATH, 'expected a path inside the book'))),
});

/** The files of the book in `dir`, if there is one. Refuses a folder that holds something else. */
export function readEarlierBook(dir: string): string[] {
  if (statSync(dir, { throwIfNoEntry: false })?.isFile()) throw refusal(dir, 'is a file');
  const file = join(dir, LIST_FILE);
  const bytes = unlessMissing(() => readFileSync(file));
  if (bytes) return parseStored(bytes, shortPath(file), listSchema, BOOK_FORMAT).files;
  if (!isVacant(dir)) throw refusal(dir, 'is not empty, and holds no earlier book');
  return [];
}

/** Returns the paths that it wrote. */
export function writeBook(dir: string, book: Files): string[] {
  const earlier = readEarlierBook(dir);
  const paths = [...book.keys()].sort();
  const stale = earlier.filter((path) => !book.has(path));
  for (const path of [...paths, ...stale]) checkOurs(dir, path, earlier);

  mkdirSync(dir, { recursive: true });
  // Listed before they are written, so that a book cut short is still known as a book.
  writeList(dir, [...paths, ...stale]);
  for (const path of stale) remove(dir, path);
  writeFiles(dir, book);
  writeList(dir, paths);
  return [...paths, LIST_FILE];
}

/** A link is never the book's, and writing through one would change a file elsewhere. */
function checkOurs(dir: string, path: string, earlier: string[]): void {
  for (const part of ancestors(path).slice(0, -1)) {
    const found = unlessMissing(() => lstatSync(join(dir, part)));
    const isOurs = part === path ? found?.isFile() && earlier.includes(path) : found?.isDirectory();
    if (found && !isOurs) throw refusal(join(dir, part), 'is in the way, and no book wrote it');
  }
}

function writeList(dir: string, files: string[]): void {
  replaceFile(join(dir, LIST_FILE), `${JSON.stringify({ format: BOOK_FORMAT, files }, null, 2)}\n`);
}

function remove(dir: string, path: string): void {
  removeFile(join(dir, path));
  removeIfEmpty(dirname(join(dir, path)));
}

function refusal(path: string, reason: string): KataError {
  return new KataError(
    `${shortPath(path)} ${reason}.`,
    'Move it, or name a new or empty folder with --out. Nothing was changed.',
  );
}
