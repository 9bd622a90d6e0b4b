// Files, folders and commits as git stores them. The id of each is the hash of its bytes.
import { sha1 } from '@noble/hashes/legacy';
import { bytesToHex, concatBytes, hexToBytes } from '@noble/hashes/utils';
import { encode } from '../common/text';
import type { Tree, TreeFile } from '../common/tree';

export const AUTHOR_EMAIL = 'kata@example.invalid';
export const FOLDER = '40000';

export interface GitObject {
  id: string;
  bytes: Uint8Array;
}

export interface NewCommit {
  message: string;
  tree: Tree;
  /** Seconds since 1970. */
  time: number;
}

/** Objects by their ids. A `Map` is one. */
export interface ObjectStore {
  get(id: string): Uint8Array | undefined;
  set(id: string, bytes: Uint8Array): unknown;
}

/** SHA-1, unless a repository was made with another. */
export type Hash = (bytes: Uint8Array) => Uint8Array;

export function toObject(type: string, body: Uint8Array, hash: Hash = sha1): GitObject {
  const bytes = concatBytes(encode(`${type} ${body.length}\0`), body);
  return { id: bytesToHex(hash(bytes)), bytes };
}

/** Returns the commit's id. There is no index, filter or signature, so that is the same everywhere. */
export function storeCommit(
  store: ObjectStore,
  { message, tree, time }: NewCommit,
  parent?: string,
  hash?: Hash,
): string {
  const objects = treeObjects(tree, hash);
  const who = `kata <${AUTHOR_EMAIL}> ${time} +0000`;
  const header = [
    `tree ${objects.at(-1)!.id}`,
    ...(parent ? [`parent ${parent}`] : []),
    `author ${who}`,
    `committer ${who}`,
  ];
  const commit = toObject('commit', encode(`${header.join('\n')}\n\n${message}`), hash);
  // Each comes after those that it names, so a write that is cut short leaves none that is broken.
  for (const { id, bytes } of [...objects, commit]) store.set(id, bytes);
  return commit.id;
}

export function treeIdOf(tree: Tree): string {
  return treeObjects(tree).at(-1)!.id;
}

/** The objects of all files and folders, with the top folder last. */
function treeObjects(tree: Tree, hash?: Hash): GitObject[] {
  const files = [...tree]
    .filter(([path]) => !path.includes('/'))
    .map(([name, { mode, bytes }]) => ({ name, mode, objects: [toObject('blob', bytes, hash)] }));
  const folders = [...subfolders(tree)].map(([name, inside]) => ({
    name,
    mode: FOLDER,
    objects: treeObjects(inside, hash),
  }));
  const entries = [...files, ...folders].sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1));
  const listing = entries.flatMap(({ name, mode, objects }) => [
    encode(`${mode} ${name}\0`),
    hexToBytes(objects.at(-1)!.id),
  ]);
  return [
    ...entries.flatMap(({ objects }) => objects),
    toObject('tree', concatBytes(...listing), hash),
  ];
}

function subfolders(tree: Tree): Map<string, Tree> {
  const folders = new Map<string, Map<string, TreeFile>>();
  for (const [path, file] of tree) {
    const [name = '', ...rest] = path.split('/');
    if (rest.length === 0) continue;
    folders.set(name, (folders.get(name) ?? new Map()).set(rest.join('/'), file));
  }
  return folders;
}

/** git sorts by bytes, as if a folder's name ended in a slash. */
function sortKey({ name, mode }: { name: string; mode: string }): string {
  return bytesToHex(encode(mode === FOLDER ? `${name}/` : name));
}
