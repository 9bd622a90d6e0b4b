// Files, folders and commits as git stores them. The id of each is the hash of its bytes.
import type { Tree, TreeFile } from '../../core/tree';
import { AUTHOR_EMAIL, type NewCommit } from './write-commits';

export interface GitObject {
  id: string;
  bytes: Buffer;
}

export function toObject(type: string, body: Uint8Array, hash = 'sha1'): GitObject {
  // Loaded here, since `kata status` hashes nothing and would wait for it.
  const { createHash } = process.getBuiltinModule('node:crypto');
  const bytes = Buffer.concat([Buffer.from(`${type} ${body.length}\0`), body]);
  return { id: createHash(hash).update(bytes).digest('hex'), bytes };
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
  return [...objects, toObject('commit', Buffer.from(`${header.join('\n')}\n\n${message}`))];
}

/** The objects of all files and folders, with the top folder last. */
export function treeObjects(tree: Tree): GitObject[] {
  const files = [...tree]
    .filter(([path]) => !path.includes('/'))
    .map(([name, { mode, bytes }]) => ({ name, mode, objects: [toObject('blob', bytes)] }));
  const folders = [...subfolders(tree)].map(([name, inside]) => ({
    name,
    mode: '40000',
    objects: treeObjects(inside),
  }));
  const entries = [...files, ...folders].sort((a, b) => sortKey(a).compare(sortKey(b)));
  const listing = entries.flatMap(({ name, mode, objects }) => [
    Buffer.from(`${mode} ${name}\0`),
    Buffer.from(objects.at(-1)!.id, 'hex'),
  ]);
  return [...entries.flatMap(({ objects }) => objects), toObject('tree', Buffer.concat(listing))];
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
function sortKey({ name, mode }: { name: string; mode: string }): Buffer {
  return Buffer.from(mode === '40000' ? `${name}/` : name);
}
