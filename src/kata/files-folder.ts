// A kata's folder, for a host that is handed its files and has no disk.
import { type Files, filterFiles } from '../common/files';
import { isIgnored } from '../common/paths';
import type { Folder } from './folder';
import { candidatesOf } from '../runner/project';

export function folderOf(files: Files, dir: string, root = dir): Folder {
  const inside = (prefix: string): Files =>
    new Map(
      [...files]
        .filter(([path]) => path.startsWith(prefix))
        .map(([path, bytes]) => [path.slice(prefix.length), bytes]),
    );
  const firstNames = (): string[] =>
    [...files.keys()].flatMap((path) => /^[^./][^/]*(?=\/)/.exec(path)?.[0] ?? []);
  return {
    dir,
    root,
    label: (path) => (path ? `${dir}/${path}` : dir),
    subfolders: () => [...new Set(firstNames())].sort(),
    at: (path) => folderOf(inside(`${path}/`), `${dir}/${path}`, root),
    read: (path) => files.get(path),
    files: () => candidatesOf(filterFiles(files, (path) => !isIgnored(path))),
  };
}
