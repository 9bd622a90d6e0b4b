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

type Hash = (bytes: Uint8Array) => Uint8Array;

export function toObject(type: string, body: Uint8Array, hash: Hash = sha1): GitObject {
  const bytes = concatBytes(encode(`${type} ${body.length}\0`), body);
  return { id: bytesToHex(hash(bytes)), bytes };
}

/** All the objects of a commit. Each comes after those that it names, so the commit is last. */
export function commitObjects({ message, tree, time }: NewCommit, parent?: string): GitObject[] {
  const objects = treeObjects(tree);
  const who = `kata <${AUTHOR_EMAIL}> ${time} +0000`;
  const header = [
    `tree ${objects.at(-1)!.id}`,
    ...(parent ? [`parent ${parent}`] : []),
    `author ${who}`,
    `committer ${who}`,
  ];
  return [...objects, toObject('commit', encode(`${header.join('\n')}\n\n${message}`))];
}

/** The objects of all files and folders, with the top folder last. */
export function treeObjects(tree: Tree): GitObject[] {
  const files = [...tree]
    .filter(([path]) => !path.includes('/'))
    .map(([name, { mode, bytes }]) => ({ name, mode, objects: [toObject('blob', bytes)] }));
  const folders = [...subfolders(tree)].map(([name, inside]) => ({
    name,
    mode: FOLDER,
    objects: treeObjects(inside),
  }));
  const entries = [...files, ...folders].sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1));
  const listing = entries.flatMap(({ name, mode, objects }) => [
    encode(`${mode} ${name}\0`),
    hexToBytes(objects.at(-1)!.id),
  ]);
  return [...entries.flatMap(({ objects }) => objects), toObject('tree', concatBytes(...listing))];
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
