// git knows only whether a file can be run, so a commit's entry holds the rest of each mode.
import type { Tree } from '../../common/tree';

/** Paths by mode in octal, such as `{ "600": ["src/key.ts"] }`. */
type Permissions = Record<string, string[]>;

export function listPermissions(tree: Tree): Permissions {
  const listed: Permissions = {};
  for (const [path, { permissions }] of tree) {
    if (permissions !== undefined) (listed[permissions.toString(8)] ??= []).push(path);
  }
  return listed;
}

export function withPermissions(tree: Tree, listed: Permissions = {}): Tree {
  const byPath = new Map(
    Object.entries(listed).flatMap(([mode, paths]) => paths.map((it) => [it, parseInt(mode, 8)])),
  );
  return new Map(
    [...tree].map(([path, file]) => [path, { ...file, permissions: byPath.get(path) }]),
  );
}
