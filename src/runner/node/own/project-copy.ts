// A project's own runner works on a copy, so that it can write nothing of the project's: no snapshot,
// no cache and no mutant. The copy lasts, and each run writes only the files that differ.
import {
  copyFileSync,
  type Dirent,
  existsSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { differingFiles, type Files, isSameBytes } from '../../../common/files';
import { isBuilt, isCode, isIgnored } from '../../../common/paths';
import {
  ancestors,
  isInside,
  linkPackages,
  unlessMissing,
  withSlashes,
  writeFiles,
} from '../../../node/disk';
import { removeFile } from '../../../node/remove';
import { limits } from '../../limits';
import type { Side } from '../../project';
import { walk } from '../read-project';
import { monorepoAround } from './monorepo';

const HIDDEN_SETTINGS = /^\.(env|babelrc|swcrc)/;
const NEVER_COPIED = ['.git', '.kata'];
/** Runners write their caches into the other hidden folders of node_modules. */
const INSTALLED = /^([^.]|\.bin$)/;

export class ProjectCopy {
  readonly dir: string;
  private files = new Map<string, Uint8Array>();

  /** `place` is a new folder. The copy lies as deep in it as the project's imports can reach up. */
  constructor(
    place: string,
    private readonly original: Pick<Side, 'dir' | 'packages'>,
  ) {
    const top = monorepoAround(original.dir) ?? repositoryAround(original.dir);
    let outer = place;
    for (const packages of original.packages.filter((it) => !isInside(top, it)).reverse()) {
      linkPackages(packages, outer);
      outer = join(outer, '_');
    }
    this.dir = join(outer, basename(top), relative(top, original.dir));
    mkdirSync(this.dir, { recursive: true });
    for (const folder of ancestors(original.dir)
      .slice(1)
      .filter((it) => isInside(top, it)))
      this.addNeighbours(folder, join(this.dir, relative(original.dir, folder)));
    this.addIgnoredFiles('');
  }

  /** Returns the paths that it changed, and whether any file came or went. */
  update(files: Files): { changed: string[]; hasAddedOrRemoved: boolean } {
    const before = this.files;
    const changed = differingFiles(before, files);
    for (const path of changed) removeFile(join(this.dir, path));
    writeFiles(
      this.dir,
      new Map(changed.filter((path) => files.has(path)).map((path) => [path, files.get(path)!])),
    );
    this.files = new Map(files);
    return {
      changed,
      hasAddedOrRemoved: changed.some((path) => before.has(path) !== files.has(path)),
    };
  }

  /** The files that the runner has written. The next update puts back what was there. */
  readWritten(): Files {
    const written = new Map<string, Uint8Array>();
    for (const { path, read } of walk(this.dir)) {
      const known = this.files.get(path);
      if (!known && existsSync(join(this.original.dir, path))) continue;
      const bytes = read();
      if (!known || !isSameBytes(known, bytes)) written.set(path, bytes);
    }
    this.files = new Map([...this.files, ...written]);
    return written;
  }

  /** Files are copied, since a config that names its own folder must mean the copy. */
  private addNeighbours(from: string, to: string): void {
    for (const entry of listEntries(from)) {
      const { name } = entry;
      if (existsSync(join(to, name))) continue;
      if (isFolder(from, entry)) this.link(join(from, name), join(to, name));
      else if (sizeOf(join(from, name)) <= limits.fileBytes)
        copyIfThere(join(from, name), join(to, name));
    }
  }

  /** Hidden files such as .babelrc, built folders, packages, and files that are past a limit. */
  private addIgnoredFiles(prefix: string): void {
    const from = join(this.original.dir, prefix);
    for (const entry of listEntries(from)) {
      const path = prefix + entry.name;
      const [source, target] = [join(from, entry.name), join(this.dir, path)];
      if (isFolder(from, entry) && isIgnored(path)) this.link(source, target);
      else if (entry.isDirectory()) this.addIgnoredFiles(`${path}/`);
      else if (isIgnored(path) || !isCode(path) || sizeOf(source) > limits.fileBytes)
        copyIfThere(source, target);
    }
  }

  /** A package of the project's own is linked to its copy, so that a change to it counts. */
  private link(source: string, target: string): void {
    const real = unlessMissing(() => realpathSync.native(source));
    if (!real) return;
    mkdirSync(dirname(target), { recursive: true });
    if (/^(node_modules|@.*)$/.test(basename(source))) {
      mkdirSync(target, { recursive: true });
      for (const { name } of listEntries(source).filter(
        (it) => INSTALLED.test(it.name) && isFolder(source, it),
      ))
        this.link(join(source, name), join(target, name));
      return;
    }
    const own = isInside(this.original.dir, real)
      ? withSlashes(relative(this.original.dir, real))
      : undefined;
    symlinkSync(
      own !== undefined && !isIgnored(own) ? join(this.dir, own) : real,
      target,
      'junction',
    );
  }
}

/** Changes when a copy would be out of date in what `update` is never given. */
export function stampOfHiddenFiles(dir: string): string {
  const names = listEntries(dir).map(({ name }) => name);
  const settings = names.filter((name) => HIDDEN_SETTINGS.test(name));
  const times = settings.map((name) => unlessMissing(() => statSync(join(dir, name)).mtimeMs));
  return [...settings, ...times, ...names.filter(isBuilt)].join();
}

/** Shared settings may lie anywhere in a repository. */
function repositoryAround(dir: string): string {
  return ancestors(dir).find((folder) => existsSync(join(folder, '.git'))) ?? dir;
}

function listEntries(dir: string): Dirent[] {
  const entries = unlessMissing(() => readdirSync(dir, { withFileTypes: true })) ?? [];
  return entries.filter(({ name }) => !NEVER_COPIED.includes(name));
}

function isFolder(dir: string, entry: Dirent): boolean {
  return (
    entry.isDirectory() ||
    (entry.isSymbolicLink() &&
      unlessMissing(() => statSync(join(dir, entry.name)).isDirectory()) === true)
  );
}

function sizeOf(file: string): number {
  return unlessMissing(() => statSync(file).size) ?? 0;
}

function copyIfThere(source: string, target: string): void {
  if (!unlessMissing(() => statSync(source).isFile())) return;
  mkdirSync(dirname(target), { recursive: true });
  copyFileSync(source, target);
}
