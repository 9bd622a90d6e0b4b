// Reads a workspace out of a ZIP. It changes nothing, and gives the whole of it or an error.
// A tool that follows the node_modules link adds hundreds of megabytes, so only what is needed is read.
import { unzipRaw, type ZipEntry } from 'unzipit';
import { stateSchema, WORKSPACE_FORMAT } from '../progress';
import { KataError } from '../../common/errors';
import type { Files } from '../../common/files';
import { History } from '../history';
import { isIgnored, leadsOutside } from '../../common/paths';
import { parseStored } from '../../common/stored';
import { toTree } from '../../common/tree';
import type { Attempt } from './attempt';
import { isObjectFile, readObjects } from './git-objects';
import { OBJECTS, STATE_FILE } from './to-zip';
import { sizeLimit, type CountBytes } from './zip-limits';

/** Files that are not read yet, by path. */
type Entries = [path: string, entry: ZipEntry][];

const NEXT =
  "Choose a ZIP that Download gave you, or one of a workspace's whole folder with its hidden .kata. Nothing was changed.";
const NO_ZIP = 'this file is no ZIP, or one that is damaged or has a password.';
const DAMAGED_HISTORY = "this ZIP's history is damaged.";
const FOLDER_OR_NOT_OURS = /\/$|(^|\/)(node_modules|__MACOSX)\//;
/** In the Unix mode of an entry. */
const [FILE_TYPE, LINK_TYPE] = [0o170000, 0o120000];

export async function fromZip(zip: Blob): Promise<Attempt> {
  const entries = workspaceIn(await orRefuse(NO_ZIP, () => listEntries(zip)));
  entries.forEach(([path]) => checkPath(path));
  const stateEntry = entries.filter(([path]) => path === STATE_FILE);
  const stateBytes = (await read(stateEntry, sizeLimit('files'))).get(STATE_FILE)!;
  const state = parseStored(stateBytes, 'this ZIP', stateSchema, WORKSPACE_FORMAT);

  const own = entries.filter(([path]) => !isIgnored(path));
  own.forEach(checkOwnFile);
  const tree = toTree(await read(own, sizeLimit('files')));

  const history = await readHistory(entries);
  for (const { id } of history.entries(state.head)) [...history.tree(id).keys()].forEach(checkPath);
  return { history, state, tree };
}

async function listEntries(zip: Blob): Promise<Entries> {
  const { entries } = await unzipRaw(zip);
  const named: Entries = entries.map((entry) => [entry.name.replaceAll('\\', '/'), entry]);
  return named.filter(([path]) => !FOLDER_OR_NOT_OURS.test(path));
}

/** A folder that is zipped comes with its own name in front of each path. */
function workspaceIn(entries: Entries): Entries {
  const folders = entries
    .filter(([path]) => `/${path}`.endsWith(`/${STATE_FILE}`))
    .map(([path]) => path.slice(0, -STATE_FILE.length));
  const [top, ...others] = [...new Set(folders)].sort();
  if (top === undefined) throw new KataError('this ZIP holds no workspace.', NEXT);
  if (others.every((other) => other.startsWith(top))) return inside(top, entries);
  throw new KataError(
    `this ZIP holds several workspaces: ${[top, ...others].join(', ')}.`,
    'Zip the folder of one of them. Nothing was changed.',
  );
}

function inside(folder: string, entries: Entries): Entries {
  return entries
    .filter(([path]) => path.startsWith(folder))
    .map(([path, entry]) => [path.slice(folder.length), entry]);
}

async function readHistory(entries: Entries): Promise<History> {
  const objectFiles = inside(OBJECTS, entries).filter(([path]) => isObjectFile(path));
  const files = await read(objectFiles, sizeLimit('history'));
  return new History(
    await orRefuse(DAMAGED_HISTORY, () => readObjects(files, sizeLimit('history'))),
  );
}

/** unzipit stops an entry that unpacks to more than the size that it states. */
async function read(entries: Entries, countBytes: CountBytes): Promise<Files> {
  entries.forEach(([, { size }]) => countBytes(size));
  const files = new Map<string, Uint8Array>();
  for (const [path, entry] of entries)
    files.set(path, new Uint8Array(await orRefuse(NO_ZIP, () => entry.arrayBuffer())));
  return files;
}

function checkPath(path: string): void {
  if (leadsOutside(path))
    throw new KataError(`the path "${path}" in this ZIP leads outside its folder.`, NEXT);
}

function checkOwnFile([path, { externalFileAttributes }]: Entries[number]): void {
  if (((externalFileAttributes >>> 16) & FILE_TYPE) === LINK_TYPE) {
    throw new KataError(
      `"${path}" in this ZIP is a link, which the page cannot follow.`,
      'Zip the folder so that links are followed, as `zip -r` does without -y. Nothing was changed.',
    );
  }
  if (path.includes('\ufffd')) {
    throw new KataError(
      `the name "${path}" in this ZIP cannot be read, since it is not stored as UTF-8.`,
      'Rename the file with plain letters, and zip the folder again. Nothing was changed.',
    );
  }
}

async function orRefuse<T>(reason: string, act: () => T | Promise<T>): Promise<T> {
  try {
    return await act();
  } catch (error) {
    throw error instanceof KataError ? error : new KataError(reason, NEXT);
  }
}
