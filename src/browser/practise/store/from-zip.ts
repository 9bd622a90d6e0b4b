// Reads a workspace out of a ZIP. It changes nothing, and gives the whole of it or an error.
import { concatBytes } from '@noble/hashes/utils';
import { Unzlib, unzipSync } from 'fflate';
import { stateSchema, WORKSPACE_FORMAT } from '../../../core/coach/progress';
import { KataError } from '../../../core/errors';
import { type Files, filterFiles } from '../../../core/files';
import { History } from '../../../core/history/history';
import { isIgnored } from '../../../core/paths';
import { parseStored } from '../../../core/stored';
import { toTree } from '../../../core/tree';
import type { Attempt } from './attempt';
import { OBJECTS, STATE_FILE } from './to-zip';

const MEGABYTE = 1024 * 1024;
/** The files must fit the browser's small store for what is typed. */
const MOST_MEGABYTES = { zip: 20, unpacked: 50, files: 2 };
const CHUNK_BYTES = 4096;
const NEXT = 'Choose a ZIP that Download gave you. Nothing was changed.';

export function checkZipSize(bytes: number): void {
  budget('zip')(bytes);
}

export function fromZip(zip: Uint8Array): Attempt {
  const all = workspaceIn(unzip(zip));
  const state = parseStored(all.get(STATE_FILE)!, 'this ZIP', stateSchema, WORKSPACE_FORMAT);
  const files = filterFiles(all, (path) => !isIgnored(path));
  const spend = budget('files');
  files.forEach((bytes) => spend(bytes.length));

  const history = new History(objectsIn(all));
  for (const { id } of history.entries(state.head)) [...history.tree(id).keys()].forEach(checkPath);
  return { history, state, tree: toTree(files) };
}

function unzip(zip: Uint8Array): Files {
  const spend = budget('unpacked');
  const isWanted = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    if (/[/\\]$|(^|[/\\])(node_modules|__MACOSX|\.git)[/\\]/.test(name)) return false;
    spend(originalSize);
    return true;
  };
  const entries = orRefuse('this file is no ZIP, or a damaged one.', () =>
    unzipSync(zip, { filter: isWanted }),
  );
  return new Map(Object.entries(entries).map(([name, it]) => [name.replaceAll('\\', '/'), it]));
}

/** A folder that is zipped again comes with its own name in front of each path. */
function workspaceIn(files: Files): Files {
  const paths = [...files.keys()];
  paths.forEach(checkPath);
  const found = paths.find((path) => `/${path}`.endsWith(`/${STATE_FILE}`));
  if (found === undefined) throw new KataError('this ZIP holds no workspace.', NEXT);
  const top = found.slice(0, -STATE_FILE.length);
  const inside = paths.filter((path) => path.startsWith(top));
  return new Map(inside.map((path) => [path.slice(top.length), files.get(path)!]));
}

function objectsIn(files: Files): Map<string, Uint8Array> {
  const spend = budget('unpacked');
  const objects = new Map<string, Uint8Array>();
  for (const [path, bytes] of files) {
    const id = path.startsWith(OBJECTS) ? path.slice(OBJECTS.length).replace('/', '') : '';
    if (!/^[0-9a-f]{40}$/.test(id)) continue;
    objects.set(
      id,
      orRefuse("this ZIP's history is damaged.", () => inflate(bytes, spend)),
    );
  }
  return objects;
}

/** A piece at a time, since a few kilobytes can unpack to more than the page can hold. */
function inflate(bytes: Uint8Array, spend: (bytes: number) => void): Uint8Array {
  const pieces: Uint8Array[] = [];
  const stream = new Unzlib((piece) => {
    spend(piece.length);
    pieces.push(piece);
  });
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
    stream.push(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length);
  return concatBytes(...pieces);
}

function checkPath(path: string): void {
  if (/^\/|^\w:|(^|[/\\])\.\.([/\\]|$)/.test(path))
    throw new KataError(`the path "${path}" in this ZIP leads outside its folder.`, NEXT);
}

function budget(kind: keyof typeof MOST_MEGABYTES): (bytes: number) => void {
  let left = MOST_MEGABYTES[kind] * MEGABYTE;
  return (bytes) => {
    left -= bytes;
    if (left >= 0) return;
    const { zip, unpacked, files } = MOST_MEGABYTES;
    throw new KataError(
      `this ZIP is too large. The page takes ${zip} MB, ${unpacked} MB unpacked, with ${files} MB of your own files.`,
      'Unzip it, and practise in a terminal. Nothing was changed.',
    );
  };
}

function orRefuse<T>(reason: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof KataError ? error : new KataError(reason, NEXT);
  }
}
