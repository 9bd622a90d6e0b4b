import { extname, relative } from 'node:path';
import { hashFiles } from '../../common/files';
import type { Folder } from '../../kata/folder';
import { follow } from './links';

export interface Image {
  /** Its file beside the kata's pages. Named by content, since two steps may use the same name. */
  name: string;
  bytes: Uint8Array;
}

const ENDINGS = ['.png', '.jpg', '.jpeg', '.gif', '.webp', '.svg'];
const ELSEWHERE = /^([a-z][a-z\d+.-]*:|\/\/)/i;

/** The image that a text in `folder` points at, if it is the kata's own. */
export function findImage(folder: Folder, href: string): Image | undefined {
  const { target } = follow(folder, href);
  const ending = extname(target).toLowerCase();
  if (ELSEWHERE.test(href) || !ENDINGS.includes(ending)) return undefined;
  const bytes = readOwn(folder, relative(folder.dir, target));
  return (
    bytes && { name: `image-${hashFiles(new Map([['', bytes]])).slice(0, 16)}${ending}`, bytes }
  );
}

/** A folder refuses a path or a link that leads out of the kata. That is no reason to have no book. */
function readOwn(folder: Folder, path: string): Uint8Array | undefined {
  try {
    return folder.read(path);
  } catch {
    return undefined;
  }
}
