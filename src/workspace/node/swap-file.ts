// Replaces one file while an editor may be saving it. Nothing here overwrites: the old file is set
// aside and looked at there, and the new one takes the name only if the name is still free.
import {
  chmodSync,
  constants,
  copyFileSync,
  existsSync,
  linkSync,
  mkdirSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { errorCode } from '../../common/errors';
import { isSameContent, LINK, type TreeFile } from '../../common/tree';
import { rename, unlessMissing } from '../../node/disk';
import { removeFile, removeIfEmpty, tidyUp } from '../../node/remove';
import { retryWhileBusy } from '../../node/retry';
import { readFile } from './work-files';

/** Both lie beside the file, since neither a rename nor a hard link can cross drives. */
export const ASIDE = '.kata-aside';
const DRAFT = '.kata-draft';

/**
 * Turns `saved` into `wanted`, where undefined is no file, and says whether it could. Anything else
 * that is found there stays. It is safe to run again after it was cut short.
 */
export function swapFile(path: string, saved?: TreeFile, wanted?: TreeFile): boolean {
  const aside = asideOf(path);
  if (saved && !readFile(aside) && isSameContent(readFile(path), saved)) {
    mkdirSync(dirname(aside), { recursive: true });
    unlessMissing(() => rename(path, aside));
  }
  const old = readFile(aside);
  if (wanted && (!old || isSameContent(old, saved))) create(path, wanted);
  release(path, saved);
  return isSameContent(readFile(path), wanted);
}

/** Drops the file that was set aside if it is as it was saved. Otherwise it goes back. */
export function release(path: string, saved?: TreeFile): void {
  const aside = asideOf(path);
  const old = readFile(aside);
  if (old && !isSameContent(old, saved)) putBack(path, old);
  if (old) removeFile(aside);
  tidyUp(() => removeIfEmpty(dirname(aside)));
}

function asideOf(path: string): string {
  return join(dirname(path), ASIDE, basename(path));
}

/** If a later save has taken the name, this one gets a name beside it. */
function putBack(path: string, file: TreeFile): void {
  for (let copy = 0; ; copy++) {
    const name = copy === 0 ? path : `${path}.saved-${copy}`;
    if (place(asideOf(path), name, file) || isSameContent(readFile(name), file)) return;
  }
}

function create(path: string, file: TreeFile): void {
  const draft = join(dirname(path), DRAFT);
  mkdirSync(dirname(path), { recursive: true });
  // A draft that a kill left behind may be a second name of a file that is in use.
  removeFile(draft);
  removeIfEmpty(path);
  try {
    if (file.mode !== LINK) writeDraft(draft, file);
    if (!place(draft, path, file) && !readFile(path) && isFolder(path)) {
      throw new Error(`the folder ${path} is where a file belongs.`);
    }
  } finally {
    tidyUp(() => removeFile(draft));
  }
}

function writeDraft(draft: string, { mode, permissions, bytes }: TreeFile): void {
  writeFileSync(draft, bytes, { mode: permissions ?? (mode === '100755' ? 0o777 : 0o666) });
  // The umask may have taken some away. A drive that keeps no modes may refuse.
  if (permissions !== undefined) tidyUp(() => chmodSync(draft, permissions));
}

/** Gives the file at `source` the name `path`, unless that is taken. */
function place(source: string, path: string, { mode, bytes }: TreeFile): boolean {
  try {
    if (mode === LINK) makeLink(Buffer.from(bytes), path);
    else linkOrCopy(source, path);
    return true;
  } catch (error) {
    if (errorCode(error) === 'EEXIST') return false;
    throw error;
  }
}

function linkOrCopy(source: string, path: string): void {
  try {
    linkSync(source, path);
  } catch (error) {
    if (errorCode(error) === 'EEXIST') throw error;
    // FAT drives and some shared folders have no hard links.
    retryWhileBusy(() => copyFileSync(source, path, constants.COPYFILE_EXCL));
  }
}

/** On Windows anyone may make a junction, while other links need a privilege. */
function makeLink(target: Buffer, path: string): void {
  const toFolder = isFolder(resolve(dirname(path), target.toString()));
  symlinkSync(target.toString(), path, toFolder ? 'junction' : 'file');
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}
