// Getting the room's kata from the host.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Files, hashFiles } from '../../../common/files';
import { askHost } from '../../ask-host';
import type { Post } from '../../port';
import { type About, aboutSchema, limits, parcelSchema } from '../../protocol';
import { Refusal } from '../../refusal';
import { rename, writeFiles } from '../../../node/disk';
import { removeFolder } from '../../../node/remove';
import { unpackKata } from '../parcel';
import { post } from './post';

const [ABOUT_MS, PARCEL_MS] = [10_000, 60_000];
/** Base64 and the paths make a parcel larger than its files. */
const PARCEL_BYTES = limits.kataBytes * 2;
const NO_SUCH_ROUTE = 404;

/** Undefined for a released host, whose room has no kata. */
export async function askAboutKata(url: string): Promise<About | undefined> {
  try {
    return await askHost(post, { url: `${url}/about`, body: {}, ms: ABOUT_MS }, aboutSchema);
  } catch (error) {
    if (error instanceof Refusal && error.status === NO_SUCH_ROUTE) return undefined;
    throw error;
  }
}

/** Its files, checked. Nothing is written. */
export async function fetchKata(url: string, name: string): Promise<Files> {
  const postForMuch: Post = (letter) => post(letter, PARCEL_BYTES);
  const letter = { url: `${url}/kata`, body: {}, ms: PARCEL_MS };
  return unpackKata(await askHost(postForMuch, letter, parcelSchema), name);
}

/** Each version has a folder of its own. In node_modules, Jest and editors pass over its tests. */
export function placeOfKata(workspaceDir: string, files: Files): string {
  return join(workspaceDir, '.kata', 'node_modules', `kata-${hashFiles(files).slice(0, 12)}`);
}

/** The folder is whole, or not there. */
export function writeKata(place: string, files: Files): void {
  if (existsSync(place)) return;
  removeFolder(`${place}.draft`);
  writeFiles(`${place}.draft`, files);
  rename(`${place}.draft`, place);
}
